package needle.grader.cli;

/** What the process tells its caller. */
final class ExitCode {
    static final int DONE = 0;
    /** Below {@code --min-score}, or {@code check} found a fault. */
    static final int FELL_SHORT = 1;
    static final int BAD_INPUT = 2;
    static final int GRADER_FAULT = 3;

    private ExitCode() {
    }
}
