package needle.support.answer;

import java.util.List;
import java.util.function.Predicate;

/**
 * What is known of the ways in which one method goes wrong.
 *
 * @param cause is tried when no variant explains a failure
 * @param showsWork whether a wrong answer is near enough for a test of work, which is not about answers
 */
public record Mistakes(List<Variant> variants, Cause cause, Predicate<Outcome> showsWork) {
    public static final Mistakes UNKNOWN = of(Cause.UNKNOWN);

    public static Mistakes of(Cause cause, Variant... variants) {
        return new Mistakes(List.of(variants), cause, outcome -> false);
    }

    public Mistakes tolerating(Predicate<Outcome> nearEnough) {
        return new Mistakes(variants, cause, nearEnough);
    }

    /** Whether the call passes for a test of work. */
    public boolean allow(Outcome outcome) {
        return outcome.passed() || outcome.failure() == null
                && (showsWork.test(outcome) || variants.stream().anyMatch(variant -> variant.explains(outcome)));
    }
}
