package needle.testkit.guard.runtime;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedList;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;

/**
 * The prices that {@code allow-list.yaml} puts on JDK calls which loop inside. None of them reads a character of a
 * text that counts its reads, and none throws on arguments that the call itself will refuse.
 */
public final class Charges {
    private static final int CHARACTERS_PER_PRINTED_STEP = 8;
    /** A block move is this many times quicker than a loop. */
    private static final int ELEMENTS_PER_MOVED_STEP = 8;

    private Charges() {
    }

    public static void count(long steps) {
        Meter.charge(steps);
    }

    public static void span(long from, long to) {
        Meter.charge(to - from);
    }

    public static void size(Object value) {
        Meter.charge(sizeOf(value));
    }

    public static void times(Object value, long copies) {
        Meter.allocate(sizeOf(value) * copies, 1);
    }

    /** Room for this many elements. */
    public static void room(long elements) {
        Meter.allocate(elements, Integer.BYTES);
    }

    public static void bits(long count) {
        Meter.allocate(count / Long.SIZE, Long.BYTES);
    }

    /** A result costs its size, unless it is the source itself. */
    public static void copy(Object source, Object result) {
        if (result != source) {
            size(result);
        }
    }

    /** A part of a text is paid for if it is a copy, or if a sort could compare it unseen. Any other is a view. */
    public static void part(Object result) {
        if (result instanceof Comparable) {
            size(result);
        }
    }

    public static void grow(Object sequence, long length) {
        room(length - sizeOf(sequence));
    }

    public static void growBits(Object bits, long index) {
        Meter.allocate(index / Long.SIZE - sizeOf(bits), Long.BYTES);
    }

    public static void print(Object value) {
        Meter.charge(sizeOf(value) / CHARACTERS_PER_PRINTED_STEP);
    }

    public static void sort(Object values) {
        sortSpan(0, sizeOf(values));
    }

    public static void sortSpan(long from, long to) {
        long count = Math.max(0, to - from);
        Meter.charge(count * (Long.SIZE - Long.numberOfLeadingZeros(count)));
    }

    /** A string keeps its hash, and was paid for when it was made. A collection is hashed anew each time. */
    public static void hash(Object key) {
        // Testing for a class is much quicker than testing for an interface, and these are nearly all keys.
        boolean plain = key instanceof Character || key instanceof Number || key instanceof String;
        if (!plain && (key instanceof Collection || key instanceof Map)) {
            size(key);
        }
    }

    public static void lookUp(Object collection, Object element) {
        if (collection instanceof Set) {
            hash(element);
        } else {
            size(collection);
        }
    }

    public static void lookUpAll(Object collection, Object elements) {
        Meter.charge(sizeOf(elements) * (collection instanceof Set ? 1 : sizeOf(collection)));
    }

    /** Reaching an index costs something in a linked list only. */
    public static void walk(Object list, long index) {
        if (list instanceof LinkedList<?> linked) {
            Meter.charge(Math.min(index, linked.size() - index));
        }
    }

    /** Inserting or deleting at an index moves all that follows. */
    public static void shift(Object sequence, long index) {
        if (sequence instanceof LinkedList) {
            walk(sequence, index);
        } else {
            Meter.charge((sizeOf(sequence) - index) / ELEMENTS_PER_MOVED_STEP);
        }
    }

    public static void equal(Object first, Object second) {
        if (sizeOf(first) == sizeOf(second)) {
            compare(first, second);
        }
    }

    /** A comparison runs to the first difference. */
    public static void compare(Object first, Object second) {
        if (first != second) {
            region(first, 0, second, 0, Integer.MAX_VALUE);
        }
    }

    public static void ranges(Object first, long from, long to, Object second, long secondFrom, long secondTo) {
        region(first, from, second, secondFrom, Math.min(to - from, secondTo - secondFrom));
    }

    public static void region(Object first, long from, Object second, long secondFrom, long length) {
        long most = Math.min(length, Math.min(sizeOf(first) - from, sizeOf(second) - secondFrom));
        if (from >= 0 && secondFrom >= 0 && most > 0) {
            Meter.charge(CommonPrefix.of(first, (int) from, second, (int) secondFrom, (int) most));
        }
    }

    /** A search that began at an index and found another, or -1. */
    public static void scan(Object sequence, long from, long found) {
        Meter.charge((found < 0 ? sizeOf(sequence) : found) - Math.max(0, from));
    }

    public static void scanBack(Object sequence, long from, long found) {
        Meter.charge(Math.min(from, sizeOf(sequence)) - found);
    }

    /** Long multiplication and division, at about the cost of the JDK's methods. */
    public static void multiply(Object first, Object second) {
        long longer = Math.max(sizeOf(first), sizeOf(second));
        long shorter = Math.min(sizeOf(first), sizeOf(second));
        Meter.charge(longer * (long) Math.ceil(Math.sqrt(shorter)));
    }

    public static void power(Object base, long exponent) {
        double words = base instanceof BigInteger number ? (double) number.bitLength() * exponent / Integer.SIZE : 0;
        Meter.charge((long) (words * Math.sqrt(Math.max(0, words))));
    }

    public static void modPower(Object exponent, Object modulus) {
        Meter.charge((long) ((double) Integer.SIZE * sizeOf(exponent) * sizeOf(modulus) * sizeOf(modulus)));
    }

    /** The dimensions of {@code new T[a][b]…}: every row at every level is an array of its own. */
    public static void grid(int[] dimensions) {
        double cells = 1;
        double total = 0;
        for (int dimension : dimensions) {
            cells *= Math.max(0, dimension);
            total += cells;
        }
        room((long) total);
    }

    /** A parallel stream has no price: it would run where nothing counts its steps. */
    public static void sequential(Object stream) {
        if (((BaseStream<?, ?>) stream).isParallel()) {
            Meter.forbid("StreamSupport.stream(…, true)", "threads");
        }
    }

    /** The commonest types come first: a failed test for an interface is slow, and so is reflection. */
    private static long sizeOf(Object value) {
        if (value instanceof String text) {
            return text.length();
        } else if (value instanceof BigInteger number) {
            return 1 + number.bitLength() / Integer.SIZE;
        } else if (value instanceof int[] numbers) {
            return numbers.length;
        } else if (value instanceof char[] letters) {
            return letters.length;
        } else if (value instanceof CharSequence text) {
            return text.length();
        } else if (value instanceof Collection<?> collection) {
            return collection.size();
        } else if (value instanceof Map<?, ?> map) {
            return map.size();
        } else if (value instanceof BitSet bits) {
            return bits.length() / Long.SIZE;
        }
        return value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
    }
}
