package needle.grader.server.rules;

import java.time.Duration;

/** How large an upload may be, and how long it may take. */
public final class UploadLimits {
    public static final int LARGEST_MIB = 10;
    public static final int MOST_FILES = 200;
    public static final int LONGEST_NAME = 1000;
    /** A slow line costs no lateness, but holding a request open does not stop the clock for longer than this. */
    public static final Duration TIME_TO_SEND = Duration.ofMinutes(1);
    /** For each person. */
    public static final int MOST_MIB_IN_A_DAY = 200;

    private UploadLimits() {
    }

    public static Refusal tooLarge() {
        return Refusal.Kind.TOO_LARGE.because("too-large", LARGEST_MIB, MOST_FILES);
    }

    public static Refusal tooManyBytes() {
        return Refusal.Kind.TOO_OFTEN.because("too-many-bytes", MOST_MIB_IN_A_DAY);
    }
}
