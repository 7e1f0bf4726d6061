package needle.testkit.guard;

import java.util.List;

/** What happens when student code reaches a member. */
sealed interface Rule {
    Rule FREE = new Allowed(List.of());

    /** It runs, and its terms run around it. */
    record Allowed(List<Term> terms) implements Rule {
    }

    /** It stops the code. The reason is a message key. */
    record Closed(String reason) implements Rule {
    }

    /** Its double in {@code StandIns} runs instead, taking a receiver of this type if it has one. */
    record StandIn(String receiver) implements Rule {
    }

    /** A generator's constructor, which is given a seed. */
    record Seeded() implements Rule {
    }
}
