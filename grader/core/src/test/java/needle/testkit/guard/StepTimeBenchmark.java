package needle.testkit.guard;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.BufferUnderflowException;
import java.util.Locale;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;

/** Prints the processor time of a step, in nanoseconds, for each audited call. Run it with a worker's JVM options. */
public final class StepTimeBenchmark {
    private static final int SIZE = 2048;
    private static final long STEPS = 300_000;
    private static final int ROUNDS = 3;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private StepTimeBenchmark() {
    }

    public static void main(String[] arguments) throws Exception {
        AuditedCalls audited = AuditedCalls.compile();
        ClassLoader guarded = audited.guarded();
        for (int i = 0; i < audited.calls().size(); i++) {
            double best = Double.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                StandIns.reset();
                Meter.start(Long.MAX_VALUE);
                best = Math.min(best, nanosPerStep(AuditedCalls.prepare(guarded, i, SIZE)));
            }
            System.out.printf(Locale.ROOT, "%.1f\t%s%n", best, audited.calls().get(i));
        }
    }

    /** Repeats the call until it has taken enough steps, and gives no number if it cannot be repeated. */
    private static double nanosPerStep(Runnable call) {
        Meter.start(Long.MAX_VALUE);
        long start = THREADS.getCurrentThreadCpuTime();
        try {
            while (Meter.read().used() < STEPS) {
                Meter.tick();
                call.run();
            }
        } catch (IndexOutOfBoundsException | BufferUnderflowException usedUp) {
            return Double.NaN;
        }
        return (double) (THREADS.getCurrentThreadCpuTime() - start) / Meter.read().used();
    }
}
