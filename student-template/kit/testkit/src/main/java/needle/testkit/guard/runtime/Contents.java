package needle.testkit.guard.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Prices {@code hashCode} and {@code toString}, which visit all that a collection holds, at every level. The visit is
 * paid for beforehand, so that the budget ends one that would never finish. A collection of the student's own class is
 * not entered, since that could run their code.
 */
public final class Contents {
    static final int STEPS_PER_ELEMENT = 2;

    private static final int STEPS_PER_SHOWN_ELEMENT = 3;

    private Contents() {
    }

    public static void hash(Object value) {
        if (!isScalar(value) && !(value instanceof String)) {
            visit(value, false, false);
        }
    }

    /** An array's elements are hashed, but not those of arrays inside it. */
    public static void hashEach(Object array) {
        Charges.size(array);
        if (array instanceof Object[] elements) {
            for (Object element : elements) {
                hash(element);
            }
        }
    }

    public static void hashDeeply(Object array) {
        visit(array, false, true);
    }

    public static void show(Object value) {
        if (!(value instanceof String) && !(value instanceof StringBuilder) && !isScalar(value)) {
            visit(value, true, false);
        }
    }

    public static void showEach(Object array) {
        if (array instanceof Object[] elements) {
            for (Object element : elements) {
                Meter.charge(STEPS_PER_SHOWN_ELEMENT);
                visit(element, true, false);
            }
        }
    }

    public static void showDeeply(Object array) {
        visit(array, true, true);
    }

    /** Testing for a class is much quicker than testing for an interface, and these are nearly all keys. */
    static boolean isScalar(Object value) {
        return value instanceof Character || value instanceof Integer || value instanceof Long;
    }

    /** Whether the visit met only the JDK's own objects, so that hashing the value runs no code of the student's. */
    static boolean visit(Object value, boolean shown, boolean intoArrays) {
        if (value == null || isScalar(value)) {
            return true;
        } else if (value instanceof String text) {
            // A string keeps its hash, and was paid for when it was made.
            Meter.charge(shown ? text.length() : 0);
            return true;
        } else if (value.getClass().isArray()) {
            Meter.charge(intoArrays ? Sizes.of(value) : 0);
            if (intoArrays && value instanceof Object[] elements) {
                visitAll(Arrays.asList(elements), value, shown, true);
            }
            return true;
        } else if (!Layout.isJdks(value)) {
            Meter.charge(value instanceof Collection || value instanceof Map ? Sizes.of(value) : 0);
            return value instanceof Enum;
        }
        return visitParts(value, shown);
    }

    private static boolean visitParts(Object value, boolean shown) {
        if (value instanceof Collection<?> elements) {
            // A queue is hashed by its identity.
            return !shown && !(value instanceof List) && !(value instanceof Set)
                    || visitAll(elements, value, shown, false);
        } else if (value instanceof Map<?, ?> map) {
            return visitAll(map.keySet(), map, shown, false) & visitAll(map.values(), map, shown, false);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return visitAll(Arrays.asList(entry.getKey(), entry.getValue()), null, shown, false);
        } else if (value instanceof Optional<?> optional) {
            return visitAll(Collections.singleton(optional.orElse(null)), null, shown, false);
        } else if (shown && value instanceof AtomicReference<?> holder) {
            return visitAll(Collections.singleton(holder.get()), null, true, false);
        } else if (shown && (value instanceof BigInteger || value instanceof BigDecimal)) {
            Arithmetic.decimal(value);
        } else if (value instanceof Number || value instanceof BitSet || value instanceof Buffer) {
            Charges.size(value);
        }
        return !(value instanceof Buffer);
    }

    private static boolean visitAll(Collection<?> elements, Object holder, boolean shown, boolean intoArrays) {
        int depth = Meter.enter();
        boolean plain = true;
        for (Object element : elements) {
            Meter.charge(shown ? STEPS_PER_SHOWN_ELEMENT : STEPS_PER_ELEMENT);
            // The JDK prints a collection that holds itself as "(this Collection)".
            plain &= shown && element == holder || visit(element, shown, intoArrays);
        }
        Meter.leave(depth);
        return plain;
    }
}
