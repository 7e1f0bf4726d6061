package needle.grader.lms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.judge.Language;
import needle.testkit.base.Printable;

/** {@code gradebook.csv}: a row for each submission, made to be opened in a spreadsheet. */
public final class Gradebook {
    private final List<String> problemIds;
    /** Russian spreadsheets split at semicolons, and take 6.5 for the sixth of May. */
    private final boolean decimalComma;
    private final List<List<String>> rows = new ArrayList<>();

    public Gradebook(List<String> problemIds, Language language) {
        this.problemIds = problemIds;
        this.decimalComma = language == Language.RU;
        List<String> header = new ArrayList<>(List.of("submission", "id", "status", "score", "max"));
        header.addAll(problemIds);
        header.add("note");
        rows.add(header);
    }

    public void add(Grade grade, Identity owner) {
        List<String> row = new ArrayList<>(List.of(text(grade.submission()), text(owner.id()),
                grade.status().toString(), number(grade.score()), number(grade.maxScore())));
        for (String id : problemIds) {
            row.add(number(grade.problems().stream().filter(problem -> problem.id().equals(id))
                    .map(ProblemGrade::score).findFirst().orElse(null)));
        }
        row.add(text(Objects.requireNonNullElse(grade.reason(), String.join(" ", grade.warnings()))));
        rows.add(row);
    }

    public String render() {
        return Csv.render(rows, decimalComma ? ';' : ',');
    }

    private static String text(String text) {
        return Csv.inert(Printable.line(text));
    }

    private String number(BigDecimal points) {
        return points == null ? "" : points.toPlainString().replace('.', decimalComma ? ',' : '.');
    }
}
