package needle.grader.server.rules;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.supervisor.ProblemResult;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One problem of one upload, which was neither absent nor a stub.
 *
 * @param version equal for attempts with the same sources, which together use only one of the allowed attempts
 * @param score before any late penalty
 * @param steps summed over the public tests, whose inputs are the same for all; null unless all of those passed
 * @param free whether it uses none of the allowed attempts, as its author was told when the upload was set aside
 */
public record Attempt(long upload, Instant receivedAt, String problem, String version, BigDecimal score, Long steps,
        boolean free) {
    private static final Set<Verdict> NOT_ATTEMPTED = EnumSet.of(Verdict.MISSING, Verdict.NOT_IMPLEMENTED);

    /** There are none in an upload that got no score. */
    public static List<Attempt> in(Upload upload, UploadResult result, JudgeAssignment assignment) {
        Grade grade = result.grade(assignment.grading());
        List<Attempt> attempts = new ArrayList<>();
        for (ProblemGrade scored : grade.status() == Grade.Status.GRADED ? grade.problems() : List.<ProblemGrade>of()) {
            ProblemResult problem = result.results().problem(scored.id());
            List<TestOutcome> shown = outcomes(problem, test -> test.visibility() == Visibility.PUBLIC);
            // Students see how many attempts they have used, so under on-release no hidden test may decide that.
            List<TestOutcome> telling = assignment.hiddenResults() == HiddenResults.ON_RELEASE && !shown.isEmpty()
                    ? shown : outcomes(problem, test -> true);
            if (problem.attempted() && !telling.stream().map(TestOutcome::verdict).allMatch(NOT_ATTEMPTED::contains)) {
                attempts.add(new Attempt(upload.id(), upload.receivedAt(), problem.id(),
                        versionOf(problem, telling.get(0)), scored.score(), stepsOf(shown), upload.wasSetAside()));
            }
        }
        return attempts;
    }

    private static List<TestOutcome> outcomes(ProblemResult problem, Predicate<PlannedTest> which) {
        return problem.tests().stream().filter(each -> which.test(each.test()))
                .map(ProblemResult.TestResult::outcome).toList();
    }

    /** Sources that do not compile have no hash. Sent again beside other work, they give the same message. */
    private static String versionOf(ProblemResult problem, TestOutcome first) {
        String whole = problem.sourceHash() == null ? String.valueOf(first.message()) : problem.sourceHash();
        return DigestUtils.sha256Hex(whole).substring(0, 32);
    }

    private static Long stepsOf(List<TestOutcome> outcomes) {
        if (outcomes.stream().anyMatch(outcome -> outcome.verdict() != Verdict.ACCEPTED)) {
            return null;
        }
        return outcomes.stream().flatMap(outcome -> outcome.work().stream())
                .filter(work -> work.unit() == Work.Unit.STEPS).mapToLong(Work::used).sum();
    }
}
