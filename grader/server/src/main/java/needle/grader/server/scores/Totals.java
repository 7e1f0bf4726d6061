package needle.grader.server.scores;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import needle.grader.server.rules.Attempt;
import needle.grader.server.rules.Counted;
import needle.grader.server.rules.Counting;
import needle.grader.server.rules.JudgeAssignment;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.rules.Total;
import needle.grader.server.rules.Upload;
import needle.grader.server.rules.UploadResult;
import needle.grader.server.store.AdjustmentTable;
import needle.grader.server.store.AttemptTable;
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
        tables.results().add(upload, result, proposed);
        tables.attempts(assignment.id()).add(attemptsIn(upload, result, proposed));
        if (!proposed) {
            tables.counted(assignment.id()).replace(
                    Map.of(upload.person(), counting(tables.people().byId(upload.person()).orElseThrow()).best()));
        }
    }

    public Total of(Person person) {
        return new Total(person, tables.counted(assignment.id()).of(person.id()),
                AdjustmentTable.sum(tables.adjustments().of(assignment.id(), person)));
    }

    /** One for every student, in the roster's order. */
    public List<Total> ofStudents() {
        Map<Long, List<Counted>> counted = tables.counted(assignment.id()).all().stream()
                .collect(Collectors.groupingBy(Counted::person));
        Map<Long, BigDecimal> adjustments = tables.adjustments().sums(assignment.id());
        return tables.people().students().stream().map(person -> new Total(person,
                counted.getOrDefault(person.id(), List.of()), adjustments.getOrDefault(person.id(), BigDecimal.ZERO)))
                .toList();
    }

    public Counting counting(Person person) {
        return new Counting(assignment, tables.extensions().of(assignment.id(), person), person.id(),
                tables.attempts(assignment.id()).of(person.id()));
    }

    /** Whether it was graded before the assignment got one of its problems, its seed or its Java release. */
    public boolean isOutdated(Upload upload) {
        return tables.results().of(upload.id()).filter(result -> result.lacksProblemOf(assignment)
                || upload.id() <= Objects.requireNonNullElse(outdatedThrough(), 0L)).isPresent();
    }

    /** Whether any upload is outdated. Where the store did not note that, the oldest tells. */
    public boolean owesRejudge() {
        Long through = outdatedThrough();
        return through == null ? tables.uploads().first(assignment.id()).filter(this::isOutdated).isPresent()
                : through > 0;
    }

    List<AttemptTable.StoredAttempt> attemptsIn(Upload upload, UploadResult result, boolean proposed) {
        return Attempt.in(upload, result, assignment).stream().map(attempt -> AttemptTable.StoredAttempt.of(attempt,
                proposed, mistakes(result.results().problem(attempt.problem())))).toList();
    }

    private Long outdatedThrough() {
        return tables.assignments().state(assignment.id()).orElseThrow(Refusal::notFound).outdatedThrough();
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
}
