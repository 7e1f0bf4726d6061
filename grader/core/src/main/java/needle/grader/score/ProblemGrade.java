package needle.grader.score;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import needle.judge.Verdict;

/**
 * One problem's part of a grade. The score is what its groups earned, less the style penalty.
 *
 * @param listings the source to show beside failures and style findings; null if there is none to show
 */
public record ProblemGrade(String id, String title, BigDecimal score, BigDecimal maxScore, Verdict verdict,
        Style style, List<GroupGrade> groups, List<Listing> listings) {
    /** A problem whose source is not shown. */
    public ProblemGrade(String id, String title, BigDecimal score, BigDecimal maxScore, Verdict verdict, Style style,
            List<GroupGrade> groups) {
        this(id, title, score, maxScore, verdict, style, groups, null);
    }

    /** What style cost, and why. */
    public record Style(BigDecimal penalty, List<StyleFinding> violations) {
    }

    /** Tests that pay together. */
    public record GroupGrade(String id, String title, BigDecimal score, BigDecimal maxScore, List<TestGrade> tests) {
    }

    public List<TestGrade> tests() {
        return groups.stream().flatMap(group -> group.tests().stream()).toList();
    }

    /** The test that gives the problem its verdict. */
    public Optional<TestGrade> firstFailure() {
        return tests().stream().filter(TestGrade::failed).findFirst();
    }
}
