package needle.grader.supervisor;

import java.time.Duration;

/**
 * Limits on processor time. They are for work that no step budget sees, such as javac's, and ordinary code stays far
 * below them on any machine.
 *
 * @param activity for one call of student code, and for javac or Checkstyle on one file
 * @param submission for all that workers do on one submission
 */
public record TimeLimits(Duration activity, Duration submission) {
    public static final TimeLimits DEFAULT = new TimeLimits(Duration.ofSeconds(15), Duration.ofSeconds(60));
}
