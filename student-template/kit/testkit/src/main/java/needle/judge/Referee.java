package needle.judge;

import java.util.OptionalLong;
import java.util.function.Supplier;

/** What runs the calls that a suite makes. Suites reach it through {@link Judge}. */
public interface Referee {
    Language language();

    long seed();

    /** Runs student code. Whatever goes wrong in it comes out as a {@link Failure}. */
    <T> T call(long stepBudget, Supplier<T> code);

    /** The steps that the code takes; empty if it fails, needs more than the limit, or steps are not counted. */
    OptionalLong measure(long stepLimit, Runnable code);

    default long stepsInTest() {
        return 0;
    }

    void record(Work work);

    void state(Fact fact);
}
