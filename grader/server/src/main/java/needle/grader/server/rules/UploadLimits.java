package needle.grader.server.rules;

/** How large one upload may be. */
public final class UploadLimits {
    public static final int LARGEST_MIB = 10;
    public static final int MOST_FILES = 200;

    private UploadLimits() {
    }

    public static Refusal tooLarge() {
        return Refusal.Kind.TOO_LARGE.because("too-large", LARGEST_MIB, MOST_FILES);
    }
}
