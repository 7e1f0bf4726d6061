package needle.grader.intake;

import needle.grader.base.InputException;

/** There is nothing to grade. The message is translated, and names the cause and the fix. */
public final class UnreadableSubmission extends InputException {
    private static final long serialVersionUID = 1L;

    public UnreadableSubmission(String message) {
        super(message);
    }
}
