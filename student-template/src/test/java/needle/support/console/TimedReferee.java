package needle.support.console;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import needle.judge.Failure;
import needle.judge.PlainReferee;
import needle.judge.Verdict;
import needle.support.text.Messages;
import org.opentest4j.TestAbortedException;

/** Runs student code on a thread of its own, which it gives up when a call does not end. */
final class TimedReferee extends PlainReferee {
    private static final long POLL_MILLIS = 50;
    /** A call that only waits uses no processor time. It is given this many times the limit by the clock. */
    private static final int PATIENCE = 10;
    private static final boolean DEBUGGING = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(argument -> argument.contains("jdwp"));

    private final Duration limit;
    private ExecutorService executor;
    private StudentThread thread;
    private boolean gaveUp;

    /** The limit is on processor time, so neither a busy machine nor a breakpoint fails a test. */
    TimedReferee(Duration limit) {
        this.limit = limit;
    }

    /** Once a call has run out of time or memory, tests are skipped until this is called: each would take as long. */
    void resume() {
        gaveUp = false;
    }

    /** What the last call printed. It is handed over once. */
    String takePrinted() {
        return thread == null ? "" : thread.takePrinted();
    }

    @Override
    public <T> T call(long stepBudget, Supplier<T> code) {
        if (gaveUp) {
            throw new TestAbortedException(Messages.get("console.skipped"));
        }
        if (executor == null) {
            executor = Executors.newSingleThreadExecutor(task -> thread = new StudentThread(task));
        }
        takePrinted();
        try {
            return await(executor.submit(() -> super.call(stepBudget, code)));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Failure failure) {
                gaveUp = failure.verdict() == Verdict.MEMORY_LIMIT;
                throw failure;
            }
            throw new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TestAbortedException("The test run was interrupted.", e);
        }
    }

    private <T> T await(Future<T> result) throws ExecutionException, InterruptedException {
        Duration processorAtStart = thread.processorTime();
        for (long waited = 0; ; waited += POLL_MILLIS) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                if (thread.processorTime().minus(processorAtStart).compareTo(limit) > 0
                        || !DEBUGGING && waited > PATIENCE * limit.toMillis()) {
                    throw giveUp();
                }
            }
        }
    }

    private Failure giveUp() {
        gaveUp = true;
        thread.abandon();
        executor.shutdownNow();
        executor = null;
        return new Failure(Verdict.TIME_LIMIT, Messages.get("console.time-limit", limit.toMillis() / 1000.0));
    }
}
