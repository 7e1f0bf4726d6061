package needle.testkit.guard.runtime;

/**
 * Counts steps and stops the code when they run out. A stop is sticky: every later step throws again, and the verdict
 * comes from the {@link Reading}, not from what was thrown. Student code runs on one thread, so nothing is locked.
 */
public final class Meter {
    /** Depth is counted, because the depth at which a real stack overflows varies with the JIT. */
    public static final int MAX_DEPTH = 250_000;

    /** The JVM records the stack for each exception, up to this many frames, and is slow to leave each of them. */
    private static final int RECORDED_FRAMES = 1024;
    private static final long STEPS_PER_EXCEPTION = 100;
    private static final long STEPS_PER_RECORDED_FRAME = 2;
    private static final long STEPS_PER_UNWOUND_FRAME = 50;
    private static final long LARGE_ARRAY_BYTES = 1_000_000;
    /** More than any budget, and too little to overflow. */
    private static final long MAX_CHARGE = 1L << 50;
    private static final Error ABORT = new Abort();
    private static final StackTraceElement[] NOWHERE = {};

    private static long budget;
    private static long left;
    private static int depth;
    private static Reading stopped;

    /**
     * The meter's state.
     *
     * @param stop null unless the code was stopped
     * @param trace where it was stopped
     */
    public record Reading(long used, Stop stop, StackTraceElement[] trace) {
    }

    private Meter() {
    }

    public static void start(long steps) {
        budget = steps;
        left = steps;
        depth = 0;
        stopped = null;
    }

    public static Reading read() {
        return stopped == null ? new Reading(used(), null, NOWHERE) : stopped;
    }

    static long used() {
        return budget - left;
    }

    /** This and {@link #charge} must stay under 35 bytes of code, or a worker's JIT will not inline them. */
    public static void tick() {
        if (--left < 0) {
            throw overBudget();
        }
    }

    /** Charges are never negative, so a bad size cannot refund steps. */
    public static void charge(long steps) {
        if (steps > left) {
            throw overdrawn(steps);
        } else if (steps > 0) {
            left -= steps;
        }
    }

    public static void allocate(long elements, int bytesEach) {
        if (elements > left && elements >= LARGE_ARRAY_BYTES / bytesEach) {
            throw stop(new Stop.HugeArray());
        }
        charge(elements);
    }

    /** Begins a method, which keeps the depth that this returns. */
    public static int enter() {
        tick();
        if (depth >= MAX_DEPTH) {
            throw tooDeep();
        }
        return ++depth;
    }

    public static void leave(int ownDepth) {
        depth = ownDepth - 1;
    }

    /** Begins a catch block. The methods that the exception left never called {@link #leave}. */
    public static void caught(Throwable thrown, int ownDepth) {
        if (thrown instanceof VirtualMachineError error) {
            throw stop(new Stop.Exhausted(error));
        }
        unwound(ownDepth);
    }

    /** Begins any handler of an exception, a {@code finally} too. */
    public static void unwound(int ownDepth) {
        long steps = exceptionSteps() + STEPS_PER_UNWOUND_FRAME * Math.max(0, depth - ownDepth);
        depth = ownDepth;
        charge(steps);
    }

    static long exceptionSteps() {
        return STEPS_PER_EXCEPTION + STEPS_PER_RECORDED_FRAME * Math.min(depth, RECORDED_FRAMES);
    }

    public static void forbid(String call, String reason) {
        throw stop(new Stop.Forbidden(call, reason));
    }

    private static Error overBudget() {
        return stop(new Stop.OverBudget());
    }

    private static Error overdrawn(long steps) {
        left -= Math.min(steps, MAX_CHARGE);
        return overBudget();
    }

    private static Error tooDeep() {
        return stop(new Stop.TooDeep());
    }

    private static Error stop(Stop cause) {
        if (stopped == null) {
            stopped = new Reading(used(), cause, new Throwable().getStackTrace());
        }
        left = 0;
        return ABORT;
    }

    /** Shared, so it must hold nothing: no cause, no suppressed exceptions, no trace. */
    private static final class Abort extends Error {
        private static final long serialVersionUID = 1L;

        Abort() {
            super("stopped by the grader", null, false, false);
        }
    }
}
