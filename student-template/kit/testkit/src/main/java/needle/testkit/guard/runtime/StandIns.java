package needle.testkit.guard.runtime;

import static java.util.Map.entry;

import java.io.Console;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Doubles of the JDK methods that would tell of the machine, differ from run to run, or be needlessly slow in a worker.
 * An instance method's double takes the receiver first.
 */
public final class StandIns {
    private static final long HEAP_BYTES = 256L << 20;
    private static final Map<String, String> PROPERTIES = Map.ofEntries(entry("line.separator", "\n"),
            entry("file.separator", "/"), entry("path.separator", ":"), entry("file.encoding", "UTF-8"),
            entry("java.version", "17"), entry("java.specification.version", "17"), entry("java.vendor", "unknown"),
            entry("java.vm.name", "unknown"), entry("java.io.tmpdir", "."), entry("os.name", "Linux"),
            entry("os.arch", "unknown"), entry("os.version", "unknown"), entry("user.dir", "."),
            entry("user.home", "."), entry("user.name", "student"), entry("user.language", "en"),
            entry("user.country", "US"));

    private static SeededRandom shared;
    private static long seeds;

    private StandIns() {
    }

    /** Begins a problem, so that nothing carries over from another problem or student. */
    public static void reset() {
        Strings.reset();
        Layout.reset();
        Containers.reset();
        Identities.reset();
        Clocks.reset();
        Logs.reset();
        seeds = 0;
        shared = new SeededRandom();
    }

    public static Random sharedRandom() {
        return shared;
    }

    public static long seed() {
        return new Random(++seeds).nextLong();
    }

    public static double random() {
        return shared.nextDouble();
    }

    public static RandomGenerator getDefault() {
        return new SeededRandom();
    }

    /** The bits of the version and the variant are those of any random UUID. */
    public static UUID randomUUID() {
        return new UUID(shared.nextLong() & ~0xF000L | 0x4000L, shared.nextLong() >>> 2 | Long.MIN_VALUE);
    }

    /** Memory outside the heap would escape its limit. */
    public static ByteBuffer allocateDirect(int capacity) {
        return ByteBuffer.allocate(capacity);
    }

    /** It is only advice, and following it would take time that no step counts. */
    public static void gc() {
    }

    public static void gc(Runtime runtime) {
    }

    public static Runtime.Version version() {
        return Runtime.Version.parse(PROPERTIES.get("java.version"));
    }

    /** There is no terminal. */
    public static Console console() {
        return null;
    }

    public static long maxMemory(Runtime runtime) {
        return HEAP_BYTES;
    }

    public static long totalMemory(Runtime runtime) {
        return HEAP_BYTES;
    }

    public static long freeMemory(Runtime runtime) {
        return HEAP_BYTES / 2;
    }

    public static int availableProcessors(Runtime runtime) {
        return 1;
    }

    public static String getProperty(String key) {
        return getProperty(key, null);
    }

    /** A switch of the student's own, such as {@code debug}, is never set. */
    public static String getProperty(String key, String otherwise) {
        if (!PROPERTIES.containsKey(key)
                && Stream.of("java.", "jdk.", "sun.", "os.", "user.", "needle.").anyMatch(key::startsWith)) {
            Meter.forbid("System.getProperty(\"" + key.substring(0, Math.min(key.length(), 40)) + "\")", "environment");
        }
        return PROPERTIES.getOrDefault(key, otherwise);
    }

    /** For the methods that parse a property: a name that the JVM does not have. */
    public static Object unset(Object key) {
        if (key instanceof String name) {
            getProperty(name);
        }
        return "";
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
}
