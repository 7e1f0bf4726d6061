package needle.grader.supervisor;

import java.util.List;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.style.Violation;

/**
 * All that came of one problem of one submission: in every language, with nothing of the hidden tests cut, unscored.
 *
 * @param sourceHash of the files that the problem's class needs; null if it did not compile
 * @param sourcePaths those files, as the submission names them
 * @param attempted false if its class is absent or still a stub
 * @param rejected whether none of its tests could run, so that all carry one outcome
 * @param provisional whether a limit on processor time had a part in this, so that another run might differ
 * @param tests every planned test, in the plan's order
 */
public record ProblemResult(String id, String sourceHash, List<String> sourcePaths, boolean attempted, boolean rejected,
        boolean provisional, List<TestResult> tests, List<Violation> violations) {
    /** One test and how it went. */
    public record TestResult(PlannedTest test, TestOutcome outcome) {
    }

    /** The result of a problem that was attempted. */
    public ProblemResult(String id, String sourceHash, boolean rejected, boolean provisional, List<TestResult> tests,
            List<Violation> violations) {
        this(id, sourceHash, List.of(), true, rejected, provisional, tests, violations);
    }

    /** Whether the same sources are sure to give this again. */
    public boolean repeatable() {
        return sourceHash != null && !provisional
                && tests.stream().noneMatch(each -> each.outcome().verdict() == Verdict.JUDGE_ERROR);
    }
}
