package needle.judge;

import java.util.OptionalLong;
import java.util.function.Supplier;

/** How a suite calls student code. Steps are counted under the grader only; elsewhere step budgets always hold. */
public final class Judge {
    /** The budget of a call for which the suite sets no other. */
    public static final long DEFAULT_STEPS = 20_000_000;

    private static volatile Referee referee = new PlainReferee();

    private Judge() {
    }

    /** For the grader. Suites do not call this. */
    public static void install(Referee newReferee) {
        referee = newReferee;
    }

    public static Language language() {
        return referee.language();
    }

    /** The seed for random inputs of hidden tests. Public tests must not use it. */
    public static long seed() {
        return referee.seed();
    }

    /**
     * Runs student code under the default budget. Copy the result inside {@code code}: a returned collection may be
     * the student's own class, whose methods are student code too.
     *
     * @throws Failure if the code throws, goes over budget or makes a forbidden call
     */
    public static <T> T call(Supplier<T> code) {
        return referee.call(DEFAULT_STEPS, code);
    }

    /** As {@link #call}, under a budget of the suite's choice. */
    public static <T> T within(long steps, Supplier<T> code) {
        return referee.call(steps, code);
    }

    /** Counts steps for an explanation, without judging them. Empty if they cannot be counted within the limit. */
    public static OptionalLong measure(long stepLimit, Runnable code) {
        return referee.measure(stepLimit, code);
    }

    /** Puts work that the suite counted itself into the score. */
    public static void record(Work work) {
        referee.record(work);
    }

    /** Tells {@code needle check} of a budget or an example that the statement must give. */
    public static void state(Fact fact) {
        referee.state(fact);
    }
}
