package needle.testkit.base;

/** The grader's or the course's own fault, which must never become a student's zero: exit code 3. */
public final class GraderFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public GraderFault(String message) {
        super(message);
    }

    public GraderFault(String message, Throwable cause) {
        super(message, cause);
    }
}
