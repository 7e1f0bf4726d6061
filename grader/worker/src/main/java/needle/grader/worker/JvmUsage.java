package needle.grader.worker;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What this JVM has used since the last look. The collector's work is counted and not timed: a leak keeps it busy for
 * seconds, and must end as a lack of memory on the slowest machine too.
 */
final class JvmUsage {
    private static final double NEARLY_FULL = 0.95;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    /** The serial collector's names, which the supervisor chooses for every worker. */
    private final List<GarbageCollectorMXBean> fullCollectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> collector.getName().equals("MarkSweepCompact")).toList();
    private final List<MemoryPoolMXBean> oldPools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getName().equals("Tenured Gen")).toList();
    private Map<Long, Long> millisByThread = Map.of();
    private long collectionsWithRoom;

    /** Processor time of all Java threads. The collector and the JIT have threads of another kind. */
    long addedMillis() {
        Map<Long, Long> now = new HashMap<>();
        long added = 0;
        for (long id : threads.getAllThreadIds()) {
            long millis = TimeUnit.NANOSECONDS.toMillis(threads.getThreadCpuTime(id));
            added += Math.max(0, millis - millisByThread.getOrDefault(id, 0L));
            now.put(id, millis);
        }
        millisByThread = now;
        return added;
    }

    /** Full collections since the old generation was last seen to have room after one. */
    long futileCollections() {
        long collections = 0;
        for (GarbageCollectorMXBean collector : fullCollectors) {
            collections += collector.getCollectionCount();
        }
        boolean full = false;
        for (MemoryPoolMXBean pool : oldPools) {
            MemoryUsage left = pool.getCollectionUsage();
            full |= left.getUsed() > NEARLY_FULL * left.getMax() && left.getMax() > 0;
        }
        if (!full) {
            collectionsWithRoom = collections;
        }
        return collections - collectionsWithRoom;
    }
}
