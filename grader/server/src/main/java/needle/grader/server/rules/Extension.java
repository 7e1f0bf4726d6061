package needle.grader.server.rules;

import java.time.Instant;
import java.util.List;

/**
 * One person's extra calendar days on one assignment.
 *
 * @param days the longer of their own and their group's
 * @param kept what groups that they have left had then, so that work which was on time stays so
 */
public record Extension(int days, List<Kept> kept) {
    /** Days that hold only for work received until then. */
    public record Kept(int days, Instant until) {
    }

    public int daysAt(Instant received) {
        return kept.stream().filter(each -> !received.isAfter(each.until())).mapToInt(Kept::days)
                .reduce(days, Math::max);
    }
}
