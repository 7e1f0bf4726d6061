package needle.testkit.guard.runtime;

import java.lang.reflect.Array;

/**
 * The plainest terms of {@code allow-list.yaml}: sizes, spans and room. No term reads a character of a text that counts
 * its reads, and none throws on arguments that the call itself will refuse.
 */
public final class Charges {
    /** A block move is this many times quicker than a loop. */
    static final int ELEMENTS_PER_MOVED_STEP = 8;

    /** The JDK sorts longer arrays than these by counting each value. */
    private static final int MOST_COMPARED_BYTES = 64;
    private static final int MOST_COMPARED_CHARS = 1750;

    private Charges() {
    }

    public static void count(long steps) {
        Meter.charge(steps);
    }

    public static void span(long from, long to) {
        Meter.charge(to - from);
    }

    public static void size(Object value) {
        Meter.charge(Sizes.of(value));
    }

    public static void times(Object value, long copies) {
        Meter.allocate(Sizes.of(value) * copies, 1);
    }

    public static void room(long elements) {
        Meter.allocate(elements, Integer.BYTES);
    }

    public static void grow(Object sequence, long length) {
        room(length - Sizes.of(sequence));
    }

    /** A result costs its size, unless it is the source itself. */
    public static void copy(Object source, Object result) {
        if (result != source) {
            size(result);
        }
    }

    public static void move(Object sequence, long from) {
        Meter.charge((Sizes.of(sequence) - from) / ELEMENTS_PER_MOVED_STEP);
    }

    /** A search that began at an index and found another, or -1. */
    public static void scan(Object sequence, long from, long found) {
        scan(sequence, from, Sizes.of(sequence), found);
    }

    public static void scan(Object sequence, long from, long to, long found) {
        Meter.charge((found < 0 ? to : found) - Math.max(0, from));
    }

    public static void scanBack(Object sequence, long from, long found) {
        Meter.charge(Math.min(from, Sizes.of(sequence)) - found);
    }

    public static void halve(Object array) {
        halve(0, Sizes.of(array));
    }

    public static void halve(long from, long to) {
        Meter.charge(Sizes.log(to - from));
    }

    public static void sort(Object numbers) {
        sort(numbers, 0, Sizes.of(numbers));
    }

    /** The JDK sorts numbers in one pass if they are in order already. */
    public static void sort(Object numbers, long from, long to) {
        if (numbers == null || from < 0 || to > Array.getLength(numbers) || from >= to) {
            return;
        }
        long count = to - from;
        if (numbers instanceof byte[] && count > MOST_COMPARED_BYTES) {
            Meter.charge(2 * count);
        } else if ((numbers instanceof char[] || numbers instanceof short[]) && count > MOST_COMPARED_CHARS) {
            Meter.charge(2 * count + Character.MAX_VALUE / ELEMENTS_PER_MOVED_STEP);
        } else {
            Meter.charge(isAscending(numbers, (int) from, (int) to) ? count : count * Sizes.log(count));
        }
    }

    private static boolean isAscending(Object numbers, int from, int to) {
        int at = from + 1;
        if (numbers instanceof int[] ints) {
            while (at < to && ints[at - 1] <= ints[at]) {
                at++;
            }
        } else if (numbers instanceof char[] letters) {
            while (at < to && letters[at - 1] <= letters[at]) {
                at++;
            }
        } else if (numbers instanceof long[] longs) {
            while (at < to && longs[at - 1] <= longs[at]) {
                at++;
            }
        }
        return at >= to;
    }

    /** The dimensions of {@code new T[a][b]…}: every row at every level is an array of its own. */
    public static void grid(Object dimensions) {
        double cells = 1;
        double total = 0;
        for (int dimension : dimensions instanceof int[] lengths ? lengths : new int[0]) {
            cells *= Math.max(0, dimension);
            total += cells;
        }
        room((long) total);
    }

    public static void exception() {
        Meter.charge(Meter.exceptionSteps());
    }
}
