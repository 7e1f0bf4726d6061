package needle.grader.compile;

/** Counted limits that keep the work of javac and Checkstyle on any upload far below the limits on time. */
final class SizeLimits {
    /** For the files that one problem needs: some 5,000 lines. A solution has about 600 tokens. */
    static final int COMPILED_TOKENS = 40_000;
    /** For all files together. Those beyond are known only by their names. */
    static final int PARSED_TOKENS = 1_000_000;
    /** For the files of one problem. Checkstyle takes quadratic time over the members of a class. */
    static final int STYLED_TOKENS = 15_000;
    static final int STYLED_CHARACTERS = 150_000;
    /** How often problems are compiled together, and then each on its own, with broken files left out. */
    static final int JOINT_ATTEMPTS = 2;
    static final int OWN_ATTEMPTS = 4;

    private SizeLimits() {
    }
}
