package needle.grader.server.marking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.lms.Csv;
import needle.grader.lms.FilledSheet;
import needle.grader.lms.Identity;
import needle.grader.lms.Mark;
import needle.grader.lms.Worksheet;
import needle.grader.score.Points;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.UploadFile;
import needle.grader.server.scores.Totals;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.JobTable;
import needle.judge.Language;

/** An assignment's totals as spreadsheets, for staff. */
public record Gradebooks(CourseStore store) {

    /** A row for every student. Points are after penalties, and a problem that was not attempted is left empty. */
    public String csv(String id) {
        return store.database().snapshot(tables -> {
            JudgeAssignment assignment = store.assignment(tables, id);
            // Russian spreadsheets split at semicolons, and take 6.5 for the sixth of May.
            char mark = assignment.grading().language() == Language.RU ? ',' : '.';
            Map<Long, Long> ungraded = tables.jobs().ofAssignment(id, false).stream()
                    .collect(Collectors.groupingBy(JobTable.Job::person, Collectors.counting()));
            List<List<String>> rows = new ArrayList<>();
            rows.add(Stream.of(List.of("login", "name", "group", "score", "max"), assignment.problemIds(),
                    List.of("adjustment", "ungraded")).flatMap(List::stream).toList());
            for (Total total : new Totals(tables, assignment).ofStudents()) {
                Person person = total.person();
                List<String> row = new ArrayList<>(List.of(Csv.text(person.login()), Csv.text(person.name()),
                        Csv.text(person.group()), number(total.points(), mark),
                        number(assignment.grading().maxScore(), mark)));
                assignment.problemIds().forEach(problem ->
                        row.add(number(total.problem(problem).map(Counted::points).orElse(null), mark)));
                row.add(number(total.adjustment(), mark));
                row.add(ungraded.getOrDefault(person.id(), 0L).toString());
                rows.add(row);
            }
            return Csv.render(rows, mark == ',' ? ';' : ',');
        });
    }

    /** Fills a Moodle worksheet or a Canvas export. The column may be null. */
    public FilledSheet fill(String id, UploadFile file, String column, boolean overwrite) {
        JudgeAssignment assignment = store.database().read(tables -> store.assignment(tables, id));
        Worksheet sheet = Worksheet.read(file.name(), file.content(), column, assignment.grading().title());
        FilledSheet filled = store.database().snapshot(tables -> {
            JudgeAssignment current = store.assignment(tables, id);
            List<Mark> marks = new Totals(tables, current).ofStudents().stream().filter(total -> total.points() != null)
                    .map(total -> Mark.ofPerson(identityOf(total.person()), total.points(),
                            current.grading().maxScore())).toList();
            return sheet.fill(marks, tables.people().all().stream().map(Gradebooks::identityOf).toList(),
                    tables.assignments().writtenGrades(id), overwrite);
        });
        store.database().change(tables -> tables.assignments().setWrittenGrades(id, filled.written()));
        return filled;
    }

    private static Identity identityOf(Person person) {
        return Identity.onRoster(person.login(), person.name(), person.email(), person.number());
    }

    private static String number(BigDecimal points, char mark) {
        return points == null ? "" : Points.tidy(points).toPlainString().replace('.', mark);
    }
}
