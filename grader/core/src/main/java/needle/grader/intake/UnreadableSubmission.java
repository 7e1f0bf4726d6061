package needle.grader.intake;

import needle.grader.base.InputException;
import needle.judge.Translated;

/** There is nothing to grade. The reason names the cause and the fix. */
public final class UnreadableSubmission extends InputException {
    private static final long serialVersionUID = 1L;

    private final Translated reason;

    public UnreadableSubmission(Translated reason) {
        super(reason.en());
        this.reason = reason;
    }

    public Translated reason() {
        return reason;
    }
}
