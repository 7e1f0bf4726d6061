package needle.grader.server.web;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ThreadUtils;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** A pool of threads for each {@link Workload}. Within one, requests are answered in the order of their arrival. */
final class RequestThreads implements AutoCloseable {
    private static final int PAUSE_MILLIS = 5;

    private final Map<Workload, ThreadPoolExecutor> pools = new EnumMap<>(Workload.class);

    RequestThreads() {
        for (Workload workload : Workload.values()) {
            pools.put(workload, new ThreadPoolExecutor(workload.threads, workload.threads, 0, TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(), BasicThreadFactory.builder().daemon(true)
                            .namingPattern(workload.name().toLowerCase(Locale.ROOT) + "-%d").build()));
        }
    }

    Executor of(Workload workload) {
        return task -> pools.get(workload).execute(() -> {
            for (int waited = 0; waited < workload.yieldMillis && areReceiptsWaiting(); waited += PAUSE_MILLIS) {
                ThreadUtils.sleepQuietly(Duration.ofMillis(PAUSE_MILLIS));
            }
            task.run();
        });
    }

    @Override
    public void close() {
        pools.values().forEach(ExecutorService::shutdownNow);
    }

    /** One at a time is the usual flow. More means that they are falling behind. */
    private boolean areReceiptsWaiting() {
        return pools.get(Workload.RECEIPT).getActiveCount() > 1;
    }
}
