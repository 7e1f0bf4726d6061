package needle.testkit.guard.runtime;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** What {@code String.intern} uses in one problem. The JVM's pool would carry data to the next problem and student. */
public final class StringPool {
    private static final int STEPS_PER_LOOK_UP = 10;

    private final Map<String, WeakReference<String>> pooled = new WeakHashMap<>();
    private final List<String> literals;

    /** The class loader of student code. */
    public interface Owner {
        StringPool strings();
    }

    /** The code's own literals are in the pool from the start, as the language promises. */
    public StringPool(Collection<String> literals) {
        this.literals = literals.stream().map(String::intern).toList();
        this.literals.forEach(this::pool);
    }

    public static String intern(String text, Class<?> caller) {
        Meter.charge(STEPS_PER_LOOK_UP + text.length());
        return ((Owner) caller.getClassLoader()).strings().pool(text);
    }

    private String pool(String text) {
        WeakReference<String> known = pooled.get(text);
        String same = known == null ? null : known.get();
        if (same == null) {
            pooled.put(text, new WeakReference<>(text));
        }
        return same == null ? text : same;
    }
}
