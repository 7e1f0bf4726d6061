package needle.testkit.guard.runtime;

import java.util.Arrays;

/** Shares out the meter's steps among numbered lines. Only classes that were rewritten for a profile call it. */
public final class LineSteps {
    private static long[] steps = new long[1];
    private static int current;
    private static long shared;

    private LineSteps() {
    }

    /** Forgets all. To be called whenever the meter starts, with the number of lines that there are. */
    public static void start(int lines) {
        if (steps.length != Math.max(1, lines)) {
            steps = new long[Math.max(1, lines)];
        }
        Arrays.fill(steps, 0);
        current = 0;
        shared = 0;
    }

    /** The steps from here on are this line's. */
    public static void reach(int line) {
        settle(Meter.used());
        current = line;
    }

    /** The steps of each line, now that the meter shows this many in all. */
    public static long[] finish(long used) {
        settle(used);
        return steps.clone();
    }

    private static void settle(long used) {
        if (used > shared) {
            steps[current] += used - shared;
            shared = used;
        }
    }
}
