package needle.support.answer;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Looks for the cause of a failed call. No hint is better than a wrong one, so a cause is put to an experiment. */
@FunctionalInterface
public interface Cause {
    Cause UNKNOWN = (failed, probe) -> Optional.empty();

    /** The id of a hint. */
    Optional<String> hint(Outcome failed, Probe probe);

    static Optional<String> when(String hint, BooleanSupplier evidence) {
        return evidence.getAsBoolean() ? Optional.of(hint) : Optional.empty();
    }
}
