package needle.testkit.guard.runtime;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** Notes on objects that neither keep them alive nor run their {@code equals} or {@code hashCode}. */
final class WeakIdentityMap<V> {
    private final Map<Object, V> notes = new HashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    V get(Object key) {
        return notes.isEmpty() ? null : notes.get(new Key(key, null));
    }

    void put(Object key, V note) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            notes.remove(gone);
        }
        notes.put(new Key(key, collected), note);
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object key, ReferenceQueue<Object> collected) {
            super(key, collected);
            hash = System.identityHashCode(key);
        }

        @Override
        public boolean equals(Object other) {
            return other == this || other instanceof Key key && get() != null && key.get() == get();
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
