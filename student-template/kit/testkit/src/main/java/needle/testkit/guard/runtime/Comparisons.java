package needle.testkit.guard.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Prices {@code equals} and {@code compareTo} by running ahead of the JDK to the first difference. It never calls the
 * student's own {@code equals}, which counts itself, and so it stops where it meets one.
 */
public final class Comparisons {
    private static final ClassValue<Boolean> HAS_OWN_EQUALS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    enum Outcome {
        EQUAL, DIFFERENT, UNKNOWN;

        static Outcome of(boolean equal) {
            return equal ? EQUAL : DIFFERENT;
        }
    }

    private Comparisons() {
    }

    public static void equal(Object first, Object second) {
        if (first != second && first instanceof String one && second instanceof String other) {
            matchStrings(one, other);
        } else {
            match(first, second);
        }
    }

    /** For two texts of any kind, or two arrays. */
    public static void sameContent(Object first, Object second) {
        if (first != second && Sizes.of(first) == Sizes.of(second)) {
            compare(first, second);
        }
    }

    public static void deepEqual(Object first, Object second) {
        matchDeeply(first, second);
    }

    public static void compare(Object first, Object second) {
        if (first instanceof String one && second instanceof String other) {
            Meter.charge(first == second ? 0 : CommonPrefix.of(one, other));
        } else if (first instanceof BigDecimal) {
            Arithmetic.decimal(first);
            Arithmetic.decimal(second);
        } else if (first != null && !Contents.isScalar(first) && first != second
                && (Layout.isJdks(first) || first instanceof Object[])
                && (!(first instanceof BigInteger) || Sizes.of(first) == Sizes.of(second))) {
            region(first, 0, second, 0, Integer.MAX_VALUE);
        }
    }

    public static void ranges(Object first, long from, long to, Object second, long secondFrom, long secondTo) {
        region(first, from, second, secondFrom, Math.min(to - from, secondTo - secondFrom));
    }

    public static void region(Object first, long from, Object second, long secondFrom, long length) {
        long most = Math.min(length, Math.min(Sizes.of(first) - from, Sizes.of(second) - secondFrom));
        if (from < 0 || secondFrom < 0 || most <= 0) {
            return;
        }
        if (first instanceof Object[] one && second instanceof Object[] other) {
            for (int i = 0; i < most && match(one[(int) from + i], other[(int) secondFrom + i]) == Outcome.EQUAL; i++) {
                Meter.tick();
            }
        } else {
            Meter.charge(CommonPrefix.of(first, (int) from, second, (int) secondFrom, (int) most));
        }
    }

    static Outcome match(Object first, Object second) {
        if (first == second || first == null || second == null) {
            return Outcome.of(first == second);
        } else if (Contents.isScalar(first)) {
            return Outcome.of(first.equals(second));
        } else if (first instanceof String one) {
            return second instanceof String other ? matchStrings(one, other) : Outcome.DIFFERENT;
        } else if (first instanceof Number && Layout.isJdks(first)
                || first instanceof BitSet || first instanceof Buffer) {
            return matchFlat(first, second);
        } else if (first instanceof Enum || !Layout.isJdks(first) && !HAS_OWN_EQUALS.get(first.getClass())) {
            return Outcome.DIFFERENT;
        } else if (!Layout.isJdks(first) && !(first.getClass().getClassLoader() instanceof StringPool.Owner)) {
            // A type that the course gives, which counts nothing itself.
            return Outcome.of(first.equals(second));
        } else if (!Layout.isJdks(first) || !Layout.isJdks(second)) {
            boolean collections = first instanceof Collection && second instanceof Collection;
            Meter.charge(collections && Sizes.of(first) == Sizes.of(second) ? Sizes.of(first) : 0);
            return collections || !Layout.isJdks(first) ? Outcome.UNKNOWN : Outcome.DIFFERENT;
        }
        int depth = Meter.enter();
        Outcome outcome = matchParts(first, second);
        Meter.leave(depth);
        return outcome;
    }

    private static Outcome matchStrings(String first, String second) {
        if (first.length() != second.length()) {
            return Outcome.DIFFERENT;
        }
        int common = CommonPrefix.of(first, second);
        Meter.charge(common);
        return Outcome.of(common == first.length());
    }

    private static Outcome matchFlat(Object first, Object second) {
        sameContent(first, second);
        return first instanceof Buffer ? Outcome.UNKNOWN : Outcome.of(first.equals(second));
    }

    private static Outcome matchParts(Object first, Object second) {
        if (first instanceof List<?> one && second instanceof List<?> other) {
            return matchInOrder(one.iterator(), other.iterator());
        } else if (first instanceof Map.Entry<?, ?> one && second instanceof Map.Entry<?, ?> other) {
            Outcome keys = match(one.getKey(), other.getKey());
            return keys == Outcome.EQUAL ? match(one.getValue(), other.getValue()) : keys;
        } else if (first instanceof Optional<?> one && second instanceof Optional<?> other) {
            return match(one.orElse(null), other.orElse(null));
        } else if (first instanceof Set<?> one && second instanceof Set<?> other) {
            Containers.counting(one);
            Containers.counting(other);
            return one.size() == other.size() ? Lookups.findAll(one, other) : Outcome.DIFFERENT;
        } else if (first instanceof Map<?, ?> one && second instanceof Map<?, ?> other) {
            Containers.counting(one);
            Containers.counting(other);
            return one.size() == other.size() ? matchEntries(one, other) : Outcome.DIFFERENT;
        }
        return Outcome.of(first.equals(second));
    }

    private static Outcome matchInOrder(Iterator<?> first, Iterator<?> second) {
        while (first.hasNext() && second.hasNext()) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
            Outcome outcome = match(first.next(), second.next());
            if (outcome != Outcome.EQUAL) {
                return outcome;
            }
        }
        return Outcome.of(first.hasNext() == second.hasNext());
    }

    private static Outcome matchEntries(Map<?, ?> first, Map<?, ?> second) {
        for (Map.Entry<?, ?> entry : first.entrySet()) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
            Outcome outcome = Lookups.findKey(second, entry.getKey());
            if (outcome == Outcome.UNKNOWN) {
                Contents.hash(first);
                return outcome;
            } else if (outcome == Outcome.EQUAL) {
                outcome = match(entry.getValue(), second.get(entry.getKey()));
            }
            if (outcome != Outcome.EQUAL) {
                return outcome;
            }
        }
        return Outcome.EQUAL;
    }

    private static Outcome matchDeeply(Object first, Object second) {
        if (first == second || first == null || second == null || !first.getClass().isArray()) {
            return match(first, second);
        } else if (!second.getClass().isArray() || Sizes.of(first) != Sizes.of(second)) {
            return Outcome.DIFFERENT;
        } else if (first instanceof Object[] one && second instanceof Object[] other) {
            int depth = Meter.enter();
            Outcome outcome = Outcome.EQUAL;
            for (int i = 0; i < one.length && outcome == Outcome.EQUAL; i++) {
                Meter.tick();
                outcome = matchDeeply(one[i], other[i]);
            }
            Meter.leave(depth);
            return outcome;
        }
        int length = (int) Sizes.of(first);
        int common = CommonPrefix.of(first, 0, second, 0, length);
        Meter.charge(common);
        return Outcome.of(common == length);
    }
}
