package needle.grader.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.score.ProblemGrade.GroupGrade;
import needle.grader.score.TestGrade;
import needle.judge.Verdict;

/**
 * A failure worth showing. One bug fails many tests, and the student needs to read of it once.
 *
 * @param alike how many later tests failed in the same way
 */
record Finding(GroupGrade group, TestGrade test, int alike) {

    /** The distinct failures, in order. The first of a problem's gives it its verdict. */
    static List<Finding> of(List<GroupGrade> groups) {
        List<Finding> findings = new ArrayList<>();
        for (GroupGrade group : groups) {
            for (TestGrade test : group.tests().stream().filter(TestGrade::failed).toList()) {
                Finding next = new Finding(group, test, 0);
                IntStream.range(0, findings.size()).filter(i -> findings.get(i).covers(next)).findFirst()
                        .ifPresentOrElse(i -> findings.set(i, findings.get(i).andOneMore()), () -> findings.add(next));
            }
        }
        return findings;
    }

    /** Whether there was no code to test, so that it does not matter which test says so. */
    boolean concernsWholeProblem() {
        return test.verdict() == Verdict.COMPILE_ERROR || test.verdict() == Verdict.MISSING
                || test.verdict() == Verdict.NOT_IMPLEMENTED;
    }

    /** All the tests that this stands for. Any of them may have been the one to be drawn. */
    Stream<TestGrade> tests() {
        return group.tests().stream().filter(other -> covers(new Finding(group, other, 0)));
    }

    private boolean covers(Finding other) {
        return test.verdict() == other.test.verdict() && Objects.equals(test.hint(), other.test.hint())
                && (concernsWholeProblem() || group.id().equals(other.group.id()));
    }

    private Finding andOneMore() {
        return new Finding(group, test, alike + 1);
    }
}
