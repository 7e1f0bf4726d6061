package needle.testkit.guard;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.BufferUnderflowException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import needle.testkit.guard.runtime.Meter;
import needle.testkit.guard.runtime.StandIns;

/** Prints the nanoseconds of processor time in a step, for each audited call and for dense code. */
public final class StepTimeBenchmark {
    private static final int SIZE = 2048;
    private static final long STEPS = 300_000;
    private static final int ROUNDS = 3;
    private static final String MEMBERS = """
            static long x = 7;
            static int[] row = new int[64];
            static void dive(int n) { if (n == 0) { throw new IllegalStateException(); } dive(n - 1); }
            static void deep(int n) { if (n > 0) { deep(n - 1); } else { for (int i = 0; i < 50; i++) { fail(0); } } }
            static void fail(int depth) { try { dive(depth); } catch (IllegalStateException e) { x++; } }
            """;
    private static final List<String> OWN_CODE = List.of("row[(int) x & 63] += x++;".repeat(100),
            "x = (x * 31 + 7) % 1_000_000_007L + x / (n + 1);".repeat(50), "x += Math.pow(x & 7, 1.5);".repeat(50),
            "fail(0);", "fail(500);", "deep(1000);");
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
        for (String body : OWN_CODE) {
            String members = MEMBERS + "public static Runnable call0(int n) { return () -> { " + body + " }; }";
            ClassLoader loader =
                    new AuditedCalls(List.of(), Snippet.compile(Snippet.source(members, "return 0;"))).guarded();
            Runnable call = AuditedCalls.prepare(loader, 0, SIZE);
            double best = Stream.generate(() -> nanosPerStep(call)).limit(ROUNDS).min(Double::compare).orElseThrow();
            System.out.printf(Locale.ROOT, "%.1f\t%.60s%n", best, body);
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
