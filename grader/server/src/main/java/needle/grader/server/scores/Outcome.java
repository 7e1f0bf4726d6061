package needle.grader.server.scores;

import java.util.stream.Collectors;
import needle.grader.server.rules.Change;
import needle.grader.server.rules.Edit;
import needle.grader.server.rules.Refusal;

/** What came of asking for a change. */
public sealed interface Outcome {
    Change change();

    /** It is in force, now or since the same form was first sent. The record is 0 if nothing had to change. */
    record Made(Change change, long record) implements Outcome {
    }

    /** Nothing has changed: it was a preview, or consent is wanted. */
    record Proposed(Change change) implements Outcome {
    }

    /** Nothing has changed, since it would undo this, which the form's sender has not seen. */
    record Stale(Change change, String actors) implements Outcome {
        public Refusal refusal() {
            return Refusal.Kind.STALE.because("stale-change", actors,
                    change.edits().stream().limit(10).map(Edit::toString).collect(Collectors.joining("; ")));
        }
    }
}
