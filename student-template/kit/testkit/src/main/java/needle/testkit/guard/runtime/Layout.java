package needle.testkit.guard.runtime;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;

/** How a collection or map is built, as far as that decides what its methods cost. */
enum Layout {
    /** An array, or any other collection that is searched from one end. */
    SEQUENCE,
    /** An index is reached by walking. */
    LINKED,
    /** Each change copies everything. */
    COPY_ON_WRITE,
    /** Keys are hashed. */
    HASHED,
    /** Keys are not hashed, and any comparisons are counted as they happen. */
    COMPARED,
    /** A part of a tree. It finds its size by walking. */
    RANGE,
    /** A queue that finds its size by walking. */
    UNCOUNTED,
    /** A skip list or heap whose comparisons cannot be counted, so they are estimated. */
    LOGARITHMIC,
    /** It keeps its elements by the student's own code, which counts itself. */
    OWN;

    private static final long STEPS_PER_NOTE = 20;
    private static final ClassValue<Layout> BY_CLASS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return ofClass(type);
        }
    };

    /** A view's class does not tell what lies behind it. */
    private static WeakIdentityMap<Layout> views = new WeakIdentityMap<>();

    static void reset() {
        views = new WeakIdentityMap<>();
    }

    static Layout of(Object container) {
        Class<?> type = container == null ? ArrayList.class : container.getClass();
        if (type == ArrayList.class || type == ArrayDeque.class) {
            return SEQUENCE;
        } else if (type == HashMap.class || type == HashSet.class) {
            return HASHED;
        }
        Layout noted = views.get(container);
        return noted == null ? BY_CLASS.get(type) : noted;
    }

    void noteFor(Object view) {
        if (view != null && of(view) != this && isJdks(view)) {
            Meter.charge(STEPS_PER_NOTE);
            views.put(view, this);
        }
    }

    static boolean isJdks(Object value) {
        return value.getClass().getClassLoader() == null;
    }

    private static Layout ofClass(Class<?> type) {
        Class<?> base = type;
        while (base.getClassLoader() != null) {
            base = base.getSuperclass();
        }
        if (base == Object.class || base != type && (Modifier.isAbstract(base.getModifiers()) || hasOwnSize(type))) {
            return OWN;
        } else if (base == LinkedList.class) {
            return LINKED;
        }
        Layout concurrent = base.getName().startsWith("java.util.concurrent.") ? ofConcurrent(base) : null;
        if (concurrent != null) {
            return concurrent;
        } else if (SortedSet.class.isAssignableFrom(base) || SortedMap.class.isAssignableFrom(base)
                || base == IdentityHashMap.class) {
            return COMPARED;
        }
        return Set.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base) ? HASHED : SEQUENCE;
    }

    private static boolean hasOwnSize(Class<?> type) {
        return Arrays.stream(type.getMethods()).anyMatch(
                method -> method.getName().equals("size") && method.getDeclaringClass().getClassLoader() != null);
    }

    private static Layout ofConcurrent(Class<?> type) {
        if (type == CopyOnWriteArrayList.class || type == CopyOnWriteArraySet.class) {
            return COPY_ON_WRITE;
        } else if (type == ConcurrentSkipListMap.class || type == ConcurrentSkipListSet.class
                || type == PriorityBlockingQueue.class) {
            return LOGARITHMIC;
        }
        return type == ConcurrentLinkedQueue.class || type == ConcurrentLinkedDeque.class
                || type == LinkedTransferQueue.class ? UNCOUNTED : null;
    }
}
