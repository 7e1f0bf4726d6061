package needle.testkit.guard.runtime;

import java.util.List;
import java.util.ListIterator;

/** An {@code ArrayList}'s iterator, which charges for the elements that a removal or an insertion moves. */
final class ShiftingIterator<T> implements ListIterator<T> {
    private final List<?> list;
    private final ListIterator<T> iterator;

    ShiftingIterator(List<?> list, ListIterator<T> iterator) {
        this.list = list;
        this.iterator = iterator;
    }

    @Override
    public boolean hasNext() {
        return iterator.hasNext();
    }

    @Override
    public T next() {
        return iterator.next();
    }

    @Override
    public boolean hasPrevious() {
        return iterator.hasPrevious();
    }

    @Override
    public T previous() {
        return iterator.previous();
    }

    @Override
    public int nextIndex() {
        return iterator.nextIndex();
    }

    @Override
    public int previousIndex() {
        return iterator.previousIndex();
    }

    @Override
    public void set(T element) {
        iterator.set(element);
    }

    @Override
    public void remove() {
        Charges.move(list, nextIndex());
        iterator.remove();
    }

    @Override
    public void add(T element) {
        Charges.move(list, nextIndex());
        iterator.add(element);
    }
}
