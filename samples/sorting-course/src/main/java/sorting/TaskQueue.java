package sorting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;

/** A binary heap of tasks. */
class TaskQueue {
    private final List<Task> heap = new ArrayList<>();

    void add(Task task) {
        heap.add(task);
        for (int at = heap.size() - 1; at > 0 && precedes(at, (at - 1) / 2); at = (at - 1) / 2) {
            Collections.swap(heap, at, (at - 1) / 2);
        }
    }

    /** Removes the task that comes first. Throws {@link NoSuchElementException} if there is none. */
    Task take() {
        if (heap.isEmpty()) {
            throw new NoSuchElementException();
        }
        Collections.swap(heap, 0, heap.size() - 1);
        Task first = heap.remove(heap.size() - 1);
        for (int at = 0, child = 1; child < heap.size(); at = child, child = 2 * at + 1) {
            if (child + 1 < heap.size() && precedes(child + 1, child)) {
                child++;
            }
            if (!precedes(child, at)) {
                break;
            }
            Collections.swap(heap, at, child);
        }
        return first;
    }

    private boolean precedes(int one, int other) {
        return heap.get(one).compareTo(heap.get(other)) < 0;
    }
}
