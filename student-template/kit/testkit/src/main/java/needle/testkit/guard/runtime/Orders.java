package needle.testkit.guard.runtime;

import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes sorts, trees and heaps pay for the comparisons that they really make. A student's comparator counts itself.
 * Where the JDK would compare without one, it is handed a comparator that gives the same order and counts.
 */
public final class Orders {
    private static final int STEPS_PER_COLLATED_CHARACTER = 10;
    private static final Comparator<Object> NATURAL = new Counted(null);

    /** Stands for one of the JDK's comparators, or for none. */
    private record Counted(Comparator<Object> order) implements Comparator<Object> {
        @Override
        @SuppressWarnings("unchecked")
        public int compare(Object first, Object second) {
            Meter.tick();
            if (order == null) {
                Comparisons.compare(first, second);
                return ((Comparable<Object>) first).compareTo(second);
            } else if ((Object) order == String.CASE_INSENSITIVE_ORDER) {
                Strings.caseless(first, 0, second, 0, Integer.MAX_VALUE);
            } else if (order == (Object) Comparator.naturalOrder() || order == (Object) Comparator.reverseOrder()) {
                Comparisons.compare(first, second);
            } else {
                Meter.charge(STEPS_PER_COLLATED_CHARACTER * (Sizes.of(first) + Sizes.of(second)));
            }
            return order.compare(first, second);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Counted counted && counted.order == order;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private Orders() {
    }

    public static Comparator<Object> natural() {
        return NATURAL;
    }

    /** For a comparator of the JDK's own. */
    @SuppressWarnings("unchecked")
    public static Object counted(Object comparator) {
        return comparator instanceof Counted ? comparator : new Counted((Comparator<Object>) comparator);
    }

    /** For any comparator that is handed to the JDK, where null means the natural order. */
    public static Object order(Object comparator) {
        return comparator == null ? NATURAL : comparator instanceof Collator ? counted(comparator) : comparator;
    }

    /** Undoes {@link #order} for a student who asks a collection for its comparator. */
    public static Object asGiven(Object comparator) {
        return comparator instanceof Counted counted && (counted.order == null || counted.order instanceof Collator)
                ? counted.order : comparator;
    }

    public static SortedSet<Object> sortedSet(Object elements) {
        SortedSet<Object> set = new TreeSet<>(NATURAL);
        set.addAll((Collection<?>) elements);
        return set;
    }

    public static SortedMap<Object, Object> sortedMap(Object entries) {
        SortedMap<Object, Object> map = new TreeMap<>(NATURAL);
        map.putAll((Map<?, ?>) entries);
        return map;
    }

    /** A new heap takes its comparator from a source that is itself a heap, and its elements from toArray. */
    public static Object heap(Object elements) {
        if (elements == null || elements instanceof SortedSet || elements instanceof PriorityQueue) {
            return elements;
        }
        return new PriorityQueue<Object>(1, NATURAL) {
            private static final long serialVersionUID = 1L;

            @Override
            public Object[] toArray() {
                return ((Collection<?>) elements).toArray();
            }
        };
    }
}
