package needle.grader.server.scores;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.score.Points;
import needle.grader.server.rules.Attempt;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.Counting;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.store.AdjustmentTable;
import needle.grader.server.store.CourseStore;
import needle.grader.server.store.Tables;
import needle.grader.supervisor.ProblemResult;
import needle.judge.Hint;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.run.TestOutcome;

/** Derives one assignment's attempts from results, and its totals from attempts. These are uncut: see ReaderView. */
public record Totals(Tables tables, JudgeAssignment assignment) {

    /** Stores a result, with all that follows from it. */
    public void record(Upload upload, UploadResult result, boolean proposed) {
        tables.results(proposed).add(upload, result);
        addAttempts(upload, result, proposed);
        if (!proposed) {
            recount(tables.people().byId(upload.person()).orElseThrow());
        }
    }

    public Total of(Person person) {
        return new Total(person, tables.counted().of(assignment.id(), person.id()),
                sum(tables.adjustments().of(assignment.id(), person)));
    }

    /** One for every student, in the roster's order. */
    public List<Total> ofStudents() {
        Map<Long, List<Counted>> counted = tables.counted().all(assignment.id()).stream()
                .collect(Collectors.groupingBy(Counted::person));
        Map<Long, List<AdjustmentTable.Adjustment>> adjustments = tables.adjustments().all(assignment.id()).stream()
                .collect(Collectors.groupingBy(AdjustmentTable.Adjustment::person));
        return tables.people().students().stream().map(person -> new Total(person,
                counted.getOrDefault(person.id(), List.of()), sum(adjustments.getOrDefault(person.id(), List.of()))))
                .toList();
    }

    public Counting counting(Person person) {
        return counting(person, tables.results().attempts(assignment.id(), person.id()));
    }

    public Counting counting(Person person, List<Attempt> attempts) {
        return new Counting(assignment, CourseStore.deadlines(tables, assignment, person), person.id(), attempts);
    }

    public void recount(Person person) {
        tables.counted().replace(assignment.id(), person.id(), counting(person).best());
    }

    public void recountAll() {
        tables.counted().deleteAll(assignment.id());
        Set<Long> senders = tables.uploads().senders(assignment.id());
        tables.people().all().stream().filter(person -> senders.contains(person.id())).forEach(this::recount);
    }

    /** Scores the stored results afresh, running nothing. Follow it with {@link #recountAll}. */
    public void rescore() {
        for (boolean proposed : List.of(false, true)) {
            tables.results(proposed).deleteAttempts(assignment.id());
            for (Upload upload : tables.uploads().all(assignment.id())) {
                tables.results(proposed).of(upload.id()).ifPresent(result -> addAttempts(upload, result, proposed));
            }
        }
    }

    private void addAttempts(Upload upload, UploadResult result, boolean proposed) {
        for (Attempt attempt : Attempt.in(upload, result, assignment)) {
            tables.results(proposed).addAttempt(attempt, mistakes(result.results().problem(attempt.problem())));
        }
    }

    /** Each hint once. Without a hint only the first failure's verdict, as the others mostly follow from it. */
    private static List<Translated> mistakes(ProblemResult problem) {
        List<TestOutcome> failures = problem.tests().stream().map(ProblemResult.TestResult::outcome)
                .filter(each -> each.verdict() != Verdict.ACCEPTED && each.verdict() != Verdict.NOT_IMPLEMENTED)
                .toList();
        List<Translated> hints = failures.stream().map(TestOutcome::hint).filter(Objects::nonNull).map(Hint::wording)
                .distinct().toList();
        return hints.isEmpty() && !failures.isEmpty() ? List.of(Translated.of(failures.get(0).verdict()::title))
                : hints;
    }

    private static BigDecimal sum(List<AdjustmentTable.Adjustment> adjustments) {
        return Points.tidy(adjustments.stream().map(AdjustmentTable.Adjustment::points)
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
