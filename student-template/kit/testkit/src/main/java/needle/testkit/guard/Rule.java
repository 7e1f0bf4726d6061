package needle.testkit.guard;

import java.util.List;

/** What happens when student code reaches a member. */
sealed interface Rule {
    Rule FREE = new Allowed(List.of(), false);

    /** It runs, or its double in the runtime package does, and its terms run around it. */
    record Allowed(List<Term> terms, boolean standIn) implements Rule {
    }

    /** It stops the code. The reason is a message key. */
    record Closed(String reason) implements Rule {
    }
}
