package needle.grader.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** How long some requests took. */
final class Timings {
    private final List<Long> nanos = Collections.synchronizedList(new ArrayList<>());

    void addSince(long startNanos) {
        nanos.add(System.nanoTime() - startNanos);
    }

    void add(Duration time) {
        nanos.add(time.toNanos());
    }

    int count() {
        return nanos.size();
    }

    /** The least time within which this percentage of them were done. */
    double millis(int percentile) {
        long[] sorted = List.copyOf(nanos).stream().mapToLong(Long::longValue).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length * percentile + 99) / 100 - 1] / 1e6;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d times; median %.0f ms, p95 %.0f ms, p99 %.0f ms, longest %.0f ms",
                count(),
                millis(50), millis(95), millis(99), millis(100));
    }
}
