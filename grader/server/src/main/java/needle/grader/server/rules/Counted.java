package needle.grader.server.rules;

import java.math.BigDecimal;

/**
 * The attempt that counts for one person's problem.
 *
 * @param score before the late penalty
 * @param points after it
 * @param steps as in {@link Attempt}
 * @param attempts how many of the allowed attempts are used
 */
public record Counted(long person, String problem, long upload, BigDecimal score, BigDecimal points, Long steps,
        int attempts) {
}
