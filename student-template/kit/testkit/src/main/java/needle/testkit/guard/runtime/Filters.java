package needle.testkit.guard.runtime;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Terms of {@code allow-list.yaml} that replace their last operand, to meter it or to make it the same every run. */
public final class Filters {
    private static Object lastDescription;

    private Filters() {
    }

    static void reset() {
        lastDescription = null;
    }

    /** Each element costs a step as it leaves the stream's source. */
    public static Object metered(Object stream) {
        if (stream instanceof IntStream ints) {
            return ints.peek(each -> Meter.tick());
        } else if (stream instanceof LongStream longs) {
            return longs.peek(each -> Meter.tick());
        } else if (stream instanceof DoubleStream doubles) {
            return doubles.peek(each -> Meter.tick());
        }
        return stream instanceof Stream<?> objects ? objects.peek(each -> Meter.tick()) : stream;
    }

    /** The text of an object that is about to be printed or joined. */
    public static Object text(Object value) {
        return value == null ? "null" : described(value, value.toString());
    }

    /** Takes the address out of what {@code Object.toString} gave. */
    public static Object described(Object value, Object description) {
        if (value != description && description instanceof String text) {
            String type = value.getClass().getName();
            if (!(value instanceof CharSequence) && text.startsWith(type + "@")) {
                return (value.getClass().isHidden() ? "lambda" : type) + "@0";
            }
            // The very same string again was kept, not made.
            if (description != lastDescription) {
                lastDescription = description;
                Charges.size(text);
            }
        }
        return description;
    }

    /** An identity hash differs between runs, and a constant is as valid. */
    public static int hashed(Object value, long hash) {
        return hash == System.identityHashCode(value) ? 0 : (int) hash;
    }

    /** {@code Set.of} and {@code Map.of} shuffle their order in each JVM. */
    public static Object ordered(Object collection) {
        Comparator<Object> byHash = Comparator.comparingInt(Objects::hashCode).thenComparing(
                each -> each instanceof String text ? text : "");
        if (collection instanceof Set<?> set) {
            return Collections.unmodifiableSet(new LinkedHashSet<>(set.stream().sorted(byHash).toList()));
        }
        Map<?, ?> map = (Map<?, ?>) collection;
        Map<Object, Object> copy = new LinkedHashMap<>();
        map.keySet().stream().sorted(byHash).forEach(key -> copy.put(key, map.get(key)));
        return Collections.unmodifiableMap(copy);
    }
}
