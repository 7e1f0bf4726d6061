package needle.testkit.guard.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.Vector;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** The terms for changing and indexing collections and maps, whose cost depends on their {@link Layout}. */
public final class Containers {
    private static final int STEPS_PER_ADDED_ELEMENT = 4;
    private static final int STEPS_PER_ADDED_KEY = 7;
    private static final Class<?> KEYS_OF_HASH_MAP = new HashMap<>().keySet().getClass();

    /** A part of a tree remembers its size until the tree changes. */
    private static Object lastCounted;
    private static long lastCount;
    /** The newest view of a part of an array list, and the number of elements that follow it. */
    private static Object lastPart;
    private static long lastTail;

    private Containers() {
    }

    static void reset() {
        lastPart = null;
        lastCounted = null;
    }

    public static void add(Object collection, Object element) {
        if (collection != null && collection.getClass() == ArrayList.class) {
            Meter.charge(STEPS_PER_ADDED_ELEMENT);
        } else if (collection instanceof Set) {
            Lookups.find(collection, element);
            Meter.charge(STEPS_PER_ADDED_KEY);
            change(collection);
        } else {
            Meter.charge(STEPS_PER_ADDED_ELEMENT);
            change(collection);
        }
    }

    public static void put(Object map, Object key) {
        Lookups.key(map, key);
        Meter.charge(STEPS_PER_ADDED_KEY);
        lastCounted = null;
    }

    public static void addAll(Object container, Object elements) {
        if (!(container instanceof Set) && !(container instanceof Map)) {
            Charges.times(elements, Layout.of(container) == Layout.LOGARITHMIC ? Sizes.log(Sizes.of(elements)) : 2);
            change(container);
        } else if (elements != null && (Layout.isJdks(elements) || elements instanceof Object[])) {
            Layout layout = Layout.of(container);
            long count = Sizes.of(elements);
            // The elements are not in yet, so the look-ups below do not see them.
            Meter.charge(count * (layout == Layout.COPY_ON_WRITE ? count / 2
                    : layout == Layout.LOGARITHMIC ? Sizes.log(count) : 0));
            for (Object key : keysOf(elements)) {
                if (container instanceof Set) {
                    add(container, key);
                } else {
                    put(container, key);
                }
            }
        } else {
            Charges.times(elements, STEPS_PER_ADDED_KEY);
        }
    }

    /** A new hash table of these elements or keys. */
    public static void hashAll(Object elements) {
        addAll(Set.of(), elements);
    }

    /** A new skip list or heap of them. */
    public static void orderAll(Object elements) {
        Charges.times(elements, STEPS_PER_ADDED_KEY + 2L * Sizes.log(Sizes.of(elements)));
    }

    /** A new set of them that compares each with all before it. */
    public static void compareAll(Object elements) {
        Meter.charge(Sizes.of(elements) * (1 + Sizes.of(elements) / 2));
    }

    /** What any change costs beyond finding its place. */
    public static void change(Object collection) {
        Layout layout = Layout.of(collection);
        lastCounted = null;
        if (layout == Layout.COPY_ON_WRITE) {
            Charges.size(collection);
        } else if (layout == Layout.LOGARITHMIC) {
            descend(collection);
        }
    }

    /** One search in a skip list. A tree's comparisons are counted as they happen. */
    public static void descend(Object container) {
        Meter.charge(Layout.of(container) == Layout.LOGARITHMIC ? 2L * Sizes.log(Sizes.of(container)) : 1);
    }

    /** Reaching an index costs something in a linked list only. */
    public static void walk(Object list, long index) {
        if (!(list instanceof ArrayList) && Layout.of(list) == Layout.LINKED) {
            Meter.charge(Math.min(index, Sizes.of(list) - index));
        }
    }

    /** A binary search walks a linked list from end to end. */
    public static void bisect(Object list) {
        Meter.charge(Layout.of(list) == Layout.LINKED ? Sizes.of(list) : 1);
    }

    public static void set(Object list, long index) {
        if (!(list instanceof ArrayList)) {
            walk(list, index);
            change(list);
        }
    }

    /** Inserting or deleting at an index moves all that follows. */
    public static void shift(Object list, long index) {
        if (list instanceof List && Layout.of(list) == Layout.SEQUENCE) {
            Charges.move(list, index);
        } else {
            set(list, index);
        }
    }

    /** Removing an element that was found closes its gap. The search has paid for all before it. */
    public static void close(Object collection) {
        if (collection instanceof List && Layout.of(collection) == Layout.SEQUENCE) {
            Charges.move(collection, 0);
        }
        change(collection);
    }

    public static void noteTail(Object list, long end, Object part) {
        if (list instanceof ArrayList || list instanceof Vector) {
            lastPart = part;
            lastTail = Sizes.of(list) - end;
        }
    }

    /** {@code subList(from, to).clear()} is how a range is removed, and moves all that follows. */
    public static void shiftTail(Object part) {
        if (part == lastPart && Sizes.of(part) > 0) {
            Meter.charge(lastTail / Charges.ELEMENTS_PER_MOVED_STEP);
        }
    }

    /** Asking for the size. */
    public static void counting(Object container) {
        if (!(container instanceof ArrayList)) {
            countByWalking(container);
        }
    }

    private static void countByWalking(Object container) {
        Layout layout = Layout.of(container);
        if (layout == Layout.RANGE || layout == Layout.UNCOUNTED) {
            long count = Sizes.of(container);
            boolean remembered = layout == Layout.RANGE && container == lastCounted && count == lastCount
                    && !container.getClass().getName().startsWith("java.util.concurrent.");
            lastCounted = container;
            lastCount = count;
            Meter.charge(remembered ? 1 : count);
        }
    }

    public static void range(Object view) {
        Layout.RANGE.noteFor(view);
    }

    /** A view costs what its source does. */
    public static void view(Object source, Object view) {
        Layout layout = Layout.of(source);
        if (layout != Layout.SEQUENCE && layout != Layout.OWN) {
            layout.noteFor(view);
        }
    }

    /** A map's values are searched from one end, however its keys are. */
    public static void values(Object map, Object values) {
        if (Layout.of(map) == Layout.RANGE) {
            range(values);
        }
    }

    /**
     * A hash table's iterator passes the empty buckets before its first key. The table's capacity is hidden, but it is
     * no less than its size, so this charges no more than was passed.
     */
    public static void firstBucket(Object source) {
        if (source != null && (source.getClass() == HashSet.class || source.getClass() == KEYS_OF_HASH_MAP)) {
            Set<?> keys = (Set<?>) source;
            if (keys.size() > Charges.ELEMENTS_PER_MOVED_STEP && keys.iterator().next() instanceof Integer first) {
                int bucket = (first ^ first >>> Character.SIZE) & Integer.highestOneBit(keys.size()) - 1;
                Meter.charge(bucket / Charges.ELEMENTS_PER_MOVED_STEP);
            }
        }
    }

    /** An iterator does not tell whose it is, so one that can shift an array is made to charge for that itself. */
    public static Object shifting(Object source, Object iterator) {
        if (source == null || source.getClass() != ArrayList.class) {
            return iterator;
        }
        List<?> list = (List<?>) source;
        ListIterator<?> indexed = iterator instanceof ListIterator<?> both ? both : list.listIterator();
        return new ShiftingIterator<>(list, indexed);
    }

    /** With one thread, an empty queue would stay empty. */
    public static void notEmpty(Object queue, Object call) {
        if (queue instanceof BlockingQueue<?> blocking && blocking.isEmpty()) {
            Meter.forbid((String) call, "waiting");
        }
    }

    public static void notFull(Object queue, Object call) {
        if (queue instanceof BlockingQueue<?> blocking && blocking.remainingCapacity() == 0) {
            Meter.forbid((String) call, "waiting");
        }
    }

    /** With one thread, only its own read lock can stand in the way, and would stay there. */
    public static void available(Object lock, Object call) {
        if (lock instanceof ReentrantReadWriteLock.WriteLock write) {
            if (write.tryLock()) {
                write.unlock();
            } else {
                Meter.forbid((String) call, "waiting");
            }
        }
    }

    private static Collection<?> keysOf(Object elements) {
        if (elements instanceof Map<?, ?> map) {
            return map.keySet();
        }
        return elements instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) elements;
    }
}
