package needle.judge;

import java.util.OptionalLong;
import java.util.function.Supplier;

/** How a suite calls student code. Steps are counted for a student, at home as under the grader. */
public final class Judge {
    /** The budget of a call for which the suite sets no other. */
    public static final long DEFAULT_STEPS = 20_000_000;

    private static final ThreadLocal<Language> BEING_WRITTEN = new ThreadLocal<>();
    private static volatile Referee referee = new PlainReferee();

    private Judge() {
    }

    /** For the grader. Suites do not call this. */
    public static void install(Referee newReferee) {
        referee = newReferee;
    }

    /** The language to write in now: each in turn inside {@link #translated}, and otherwise the assignment's. */
    public static Language language() {
        Language language = BEING_WRITTEN.get();
        return language == null ? referee.language() : language;
    }

    /** Writes a text once in each language. The writer must only format: it may not call student code. */
    public static Translated translated(Supplier<String> writer) {
        Language outer = BEING_WRITTEN.get();
        try {
            return Translated.of(language -> {
                BEING_WRITTEN.set(language);
                return writer.get();
            });
        } finally {
            BEING_WRITTEN.set(outer);
        }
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

    /** The steps of the current test's calls so far, by which a suite can bound it. 0 if none are counted. */
    public static long stepsInTest() {
        return referee.stepsInTest();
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
