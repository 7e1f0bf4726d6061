package needle.grader.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.judge.Language;

/** {@code gradebook.csv}: a row for each submission, made to be opened in a spreadsheet. */
public final class Gradebook {
    private record Row(List<String> cells, List<String> notes, String group) {
    }

    private final List<String> problemIds;
    /** Russian spreadsheets split at semicolons, and take 6.5 for the sixth of May. */
    private final boolean decimalComma;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    public Gradebook(List<String> problemIds, Language language) {
        this.problemIds = problemIds;
        this.decimalComma = language == Language.RU;
    }

    public void add(Grade grade, Identity owner) {
        List<String> cells = new ArrayList<>(List.of(Csv.text(grade.submission()), Csv.text(owner.id()),
                grade.status().toString(), number(grade.score()), number(grade.maxScore())));
        for (String id : problemIds) {
            cells.add(number(grade.problems().stream().filter(problem -> problem.id().equals(id))
                    .map(ProblemGrade::score).findFirst().orElse(null)));
        }
        List<String> notes = new ArrayList<>(grade.warnings());
        if (grade.reason() != null) {
            notes.add(0, grade.reason());
        }
        rows.put(grade.submission(), new Row(cells, notes, owner.group()));
    }

    /** Adds a sentence to the note of a submission that has been added. */
    public void note(String submission, String sentence) {
        rows.get(submission).notes().add(sentence);
    }

    /** The group comes last, so that the other columns have one place with and without it. */
    public String render() {
        boolean hasGroups = rows.values().stream().anyMatch(row -> !row.group().isEmpty());
        List<String> header = new ArrayList<>(List.of("submission", "id", "status", "score", "max"));
        header.addAll(problemIds);
        header.addAll(hasGroups ? List.of("note", "group") : List.of("note"));
        List<List<String>> table = new ArrayList<>(List.of(header));
        for (Row row : rows.values()) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.add(Csv.text(String.join(" ", row.notes())));
            if (hasGroups) {
                cells.add(Csv.text(row.group()));
            }
            table.add(cells);
        }
        return Csv.render(table, decimalComma ? ';' : ',');
    }

    private String number(BigDecimal points) {
        return points == null ? "" : points.toPlainString().replace('.', decimalComma ? ',' : '.');
    }
}
