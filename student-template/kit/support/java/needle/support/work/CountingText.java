package needle.support.work;

import java.util.Objects;

/** A text that logs what is read from it. A part of it is a view that writes to the same log. */
final class CountingText implements CharSequence {
    private final String whole;
    private final int from;
    private final int to;
    private final ReadLog log;

    CountingText(String whole, ReadLog log) {
        this(whole, 0, whole.length(), log);
    }

    private CountingText(String whole, int from, int to, ReadLog log) {
        this.whole = whole;
        this.from = from;
        this.to = to;
        this.log = log;
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        log.read(from + Objects.checkIndex(index, length()));
        return whole.charAt(from + index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return new CountingText(whole, from + start, from + end, log);
    }

    @Override
    public String toString() {
        log.copy(from, to);
        return whole.substring(from, to);
    }
}
