package needle.grader.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import needle.judge.Verdict;

/**
 * A solution whose result is known in advance.
 *
 * @param name its path in the problem's {@code solutions} folder
 * @param source the whole text of the problem's source file
 * @param mistake how a wrong one must be caught; empty for a right one
 */
public record KnownSolution(String name, String source, Optional<Mistake> mistake) {
    /**
     * The first failure in the group must have this verdict.
     *
     * @param hints ids: that failure must show the first, and no test may show one that is not here
     * @param points what it earns under the problem's own split, before style
     */
    public record Mistake(String group, Verdict verdict, List<String> hints, Optional<PointRange> points) {
    }

    /** Both ends are included. */
    public record PointRange(BigDecimal least, BigDecimal most) {
        public boolean contains(BigDecimal points) {
            return points.compareTo(least) >= 0 && points.compareTo(most) <= 0;
        }

        @Override
        public String toString() {
            return least.compareTo(most) == 0 ? least.toPlainString()
                    : least.toPlainString() + " to " + most.toPlainString();
        }
    }
}
