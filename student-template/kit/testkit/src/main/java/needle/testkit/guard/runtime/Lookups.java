package needle.testkit.guard.runtime;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import needle.testkit.guard.runtime.Comparisons.Outcome;

/** The terms for finding an element in a collection, or a key in a map. */
public final class Lookups {
    /** A key that is found is compared with an equal one, which for strings is very quick. */
    private static final int CHARACTERS_PER_STEP = 128;

    /** Equal to nothing. Looking it up charges for each key that has the same hash. */
    private record Collision(int hash, Object key) {
        @Override
        public boolean equals(Object other) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
            Comparisons.equal(key, other);
            return false;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private Lookups() {
    }

    public static void key(Object container, Object key) {
        if (container instanceof HashMap && Contents.isScalar(key)) {
            Meter.tick();
        } else {
            chargeKey(container, key);
        }
    }

    public static void find(Object collection, Object element) {
        if (isKeyed(collection)) {
            chargeKey(collection, element);
        } else {
            scan(collection, element);
        }
    }

    public static void findValue(Object map, Object value) {
        if (map instanceof Map<?, ?> known && Layout.isJdks(map)) {
            scan(known.values(), value);
        } else {
            Charges.size(map);
        }
    }

    public static void findLast(Object list, Object element) {
        if (!(list instanceof List<?> known) || !Layout.isJdks(list)) {
            Charges.size(list);
            return;
        }
        ListIterator<?> back = known.listIterator(known.size());
        while (back.hasPrevious() && Comparisons.match(element, back.previous()) == Outcome.DIFFERENT) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
        }
    }

    /** As in {@code retainAll}: each of the elements is looked up in the collection. */
    public static void findEach(Object elements, Object collection) {
        if (elements instanceof Collection<?> known && Layout.isJdks(elements)) {
            for (Object element : known) {
                Meter.charge(Contents.STEPS_PER_ELEMENT);
                find(collection, element);
            }
        } else {
            Meter.charge(Sizes.of(elements) * (isKeyed(collection) ? 1 : 1 + Sizes.of(collection)));
        }
    }

    /** A set goes through the smaller of the two. Any other collection goes through itself. */
    public static void removeAll(Object collection, Object elements) {
        Containers.counting(collection);
        Containers.counting(elements);
        if (isKeyed(collection) && Sizes.of(collection) > Sizes.of(elements)) {
            findEach(elements, collection);
        } else {
            findEach(collection, elements);
        }
    }

    public static void containsAll(Object collection, Object elements) {
        if (elements instanceof Collection<?> known && Layout.isJdks(elements)) {
            findAll(collection, known);
        } else {
            findEach(elements, collection);
        }
    }

    public static void disjoint(Object first, Object second) {
        boolean inFirst = first instanceof Set || !(second instanceof Set) && Sizes.of(first) > Sizes.of(second);
        findEach(inFirst ? second : first, inFirst ? first : second);
    }

    public static void matchEach(Object collection, Object element) {
        if (collection instanceof Collection<?> known && Layout.isJdks(collection)) {
            for (Object each : known) {
                Meter.charge(Contents.STEPS_PER_ELEMENT);
                Comparisons.equal(element, each);
            }
        } else {
            Charges.size(collection);
        }
    }

    /** Every position is tried, as if the part were not there. */
    public static void findPart(Object list, Object part) {
        if (list instanceof List<?> whole && part instanceof List<?> sought) {
            Object[] elements = whole.toArray();
            Object[] wanted = sought.toArray();
            Meter.charge((long) elements.length + wanted.length);
            for (int start = 0; start + wanted.length <= elements.length; start++) {
                Meter.charge(2 * Contents.STEPS_PER_ELEMENT);
                Comparisons.region(elements, start, wanted, 0, wanted.length);
            }
        }
    }

    /** Stops at the first element that is known to be missing. */
    static Outcome findAll(Object collection, Collection<?> elements) {
        Outcome all = Outcome.EQUAL;
        for (Object element : elements) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
            Outcome found = isKeyed(collection) ? findKey(collection, element) : scan(collection, element);
            if (found == Outcome.DIFFERENT) {
                return found;
            }
            all = found == Outcome.UNKNOWN ? found : all;
        }
        return all;
    }

    /** Charges for a look-up, and tells its outcome if that takes none of the student's code. */
    static Outcome findKey(Object container, Object key) {
        if (!chargeKey(container, key) || key == null || !isHashTable(container)) {
            return Outcome.UNKNOWN;
        }
        return Outcome.of(holds(container, key));
    }

    private static boolean chargeKey(Object container, Object key) {
        Meter.tick();
        Layout layout = Layout.of(container);
        if (layout == Layout.LOGARITHMIC) {
            Containers.descend(container);
        }
        if (layout != Layout.HASHED || key == null || Contents.isScalar(key)) {
            return true;
        } else if (key instanceof String text) {
            Meter.charge(text.length() / CHARACTERS_PER_STEP);
            return true;
        }
        boolean plain = Contents.visit(key, false, false);
        // A table keeps colliding keys in a tree if it can order them, and otherwise tries them all.
        if (plain && (key instanceof Collection || key instanceof Map || key instanceof Map.Entry)
                && isHashTable(container)) {
            holds(container, new Collision(key.hashCode(), key));
        }
        return plain;
    }

    private static boolean isHashTable(Object container) {
        return (container instanceof HashMap || container instanceof HashSet || container instanceof Hashtable
                || container instanceof ConcurrentHashMap) && Layout.isJdks(container);
    }

    private static boolean holds(Object table, Object key) {
        return table instanceof Map<?, ?> map ? map.containsKey(key) : ((Set<?>) table).contains(key);
    }

    private static boolean isKeyed(Object collection) {
        Layout layout = Layout.of(collection);
        return layout == Layout.HASHED || layout == Layout.COMPARED
                || collection instanceof Set && layout != Layout.COPY_ON_WRITE;
    }

    private static Outcome scan(Object collection, Object element) {
        if (!(collection instanceof Collection<?> known) || !Layout.isJdks(collection)) {
            Charges.size(collection);
            return Outcome.UNKNOWN;
        }
        for (Object each : known) {
            Meter.charge(Contents.STEPS_PER_ELEMENT);
            Outcome outcome = Comparisons.match(element, each);
            if (outcome != Outcome.DIFFERENT) {
                return outcome;
            }
        }
        return Outcome.DIFFERENT;
    }
}
