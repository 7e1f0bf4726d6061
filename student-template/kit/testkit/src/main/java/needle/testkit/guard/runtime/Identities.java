package needle.testkit.guard.runtime;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Numbers objects as they are first hashed. Addresses would differ in each run, and so would all that they order. */
public final class Identities {
    private static final int STEPS_PER_NOTE = 20;

    private static WeakIdentityMap<Integer> numbers = new WeakIdentityMap<>();
    private static int last;

    /** The guard adds this to a student's class, whose objects then hold their own number, or 0 for none yet. */
    public interface Numbered {
        int guardIdentityNumber();

        void guardIdentityNumber(int number);
    }

    private record Ranked(Object key, int hash, String name) {
    }

    private Identities() {
    }

    static void reset() {
        numbers = new WeakIdentityMap<>();
        last = 0;
    }

    public static int identityHashCode(Object value) {
        if (value instanceof Numbered own) {
            if (own.guardIdentityNumber() == 0) {
                own.guardIdentityNumber(++last);
            }
            return own.guardIdentityNumber();
        } else if (value == null) {
            return 0;
        }
        Meter.charge(2);
        Integer number = numbers.get(value);
        if (number == null) {
            Meter.charge(STEPS_PER_NOTE);
            number = ++last;
            numbers.put(value, number);
        }
        return number;
    }

    public static int hashed(Object value, long hash) {
        boolean byAddress = !(value instanceof String) && !Contents.isScalar(value) && !(value instanceof Numbered)
                && !(value instanceof Record) && hash == System.identityHashCode(value);
        return byAddress ? identityHashCode(value) : (int) hash;
    }

    /** A clone is another object. */
    public static void cloned(Object clone) {
        if (clone instanceof Numbered own) {
            own.guardIdentityNumber(0);
        }
    }

    /** {@code Set.of}, {@code Map.of} and their kin shuffle their order in each JVM. */
    public static Object fixOrder(Object collection) {
        Containers.hashAll(collection);
        if (collection instanceof Set<?> set) {
            return Collections.unmodifiableSet(new LinkedHashSet<>(ranked(set)));
        }
        Map<?, ?> map = (Map<?, ?>) collection;
        Map<Object, Object> copy = new LinkedHashMap<>();
        ranked(map.keySet()).forEach(key -> copy.put(key, map.get(key)));
        return Collections.unmodifiableMap(copy);
    }

    static String numbered(Object value, String text) {
        Class<?> type = value.getClass();
        if (!text.startsWith(type.getName())
                || !text.equals(type.getName() + "@" + Integer.toHexString(System.identityHashCode(value)))) {
            return text;
        }
        return (type.isHidden() ? "lambda" : type.getName()) + "@" + Integer.toHexString(identityHashCode(value));
    }

    /** Each key is hashed once, so the steps do not depend on the order in which they come. */
    private static List<Object> ranked(Collection<?> keys) {
        Meter.charge((long) keys.size() * Sizes.log(keys.size()));
        return keys.stream()
                .map(key -> new Ranked(key, key instanceof Enum<?> constant ? constant.ordinal() : key.hashCode(),
                        key instanceof String || key instanceof Number && Layout.isJdks(key) ? key.toString() : ""))
                .sorted(Comparator.comparingInt(Ranked::hash).thenComparing(Ranked::name))
                .map(Ranked::key)
                .toList();
    }
}
