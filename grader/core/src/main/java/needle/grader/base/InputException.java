package needle.grader.base;

/** Wrong usage or unusable input. The message names the cause, and is all that the user sees: exit code 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
