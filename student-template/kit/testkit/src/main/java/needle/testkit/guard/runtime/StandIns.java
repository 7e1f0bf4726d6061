package needle.testkit.guard.runtime;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.logging.Logger;

/**
 * Doubles of the JDK methods that would be unrepeatable or needlessly slow in a worker. An instance method's double
 * takes the receiver first.
 */
public final class StandIns {
    private static final long NANOS_PER_MILLI = 1_000_000;
    private static final long STEPS_PER_LOGGER = 20;
    private static final Map<String, Logger> LOGGERS = new HashMap<>();

    private static SeededRandom shared;
    private static long seeds;
    private static long clock;
    private static int identities;

    private StandIns() {
    }

    /** Begins a problem, so that nothing carries over from another problem or student. */
    public static void reset() {
        Filters.reset();
        LOGGERS.clear();
        seeds = 0;
        clock = 0;
        identities = 0;
        shared = new SeededRandom();
    }

    static SeededRandom shared() {
        return shared;
    }

    public static long nextSeed() {
        return new Random(++seeds).nextLong();
    }

    public static int nextIdentity() {
        return ++identities;
    }

    public static double random() {
        return shared.nextDouble();
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, shared);
    }

    /** A millisecond passes at each look. */
    public static long currentTimeMillis() {
        return ++clock;
    }

    public static long nanoTime() {
        return currentTimeMillis() * NANOS_PER_MILLI;
    }

    public static Instant now() {
        return Instant.ofEpochMilli(currentTimeMillis());
    }

    public static Logger getLogger(String name) {
        Charges.count(STEPS_PER_LOGGER);
        return LOGGERS.computeIfAbsent(name, ConsoleLogger::new);
    }

    public static Logger getGlobal() {
        return getLogger(Logger.GLOBAL_LOGGER_NAME);
    }

    /** It is only advice, and following it would take time that no step counts. */
    public static void gc() {
    }

    /** Students fill 65,536 shifts in every call. Under a worker's JIT, block copies beat the JDK's loop. */
    public static void fill(int[] array, int value) {
        Charges.size(array);
        if (array.length > 0) {
            array[0] = value;
        }
        for (int filled = 1; filled < array.length; filled *= 2) {
            System.arraycopy(array, 0, array, filled, Math.min(filled, array.length - filled));
        }
    }

    /** The frames below the student's are the hidden tests', and are not shown. */
    public static void printStackTrace(Throwable thrown) {
        System.err.println(thrown);
    }
}
