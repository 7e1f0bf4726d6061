package needle.support.work;

import java.util.stream.IntStream;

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
        if (index < 0 || index >= length()) {
            if (from + index == whole.length() && log.forgivesReadAtEnd()) {
                return '\0';
            }
            // As a String does, since a solution may catch it.
            throw new StringIndexOutOfBoundsException("index " + index + ", length " + length());
        }
        log.read(from + index);
        return whole.charAt(from + index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        if (start < 0 || start > end || end > length()) {
            throw new StringIndexOutOfBoundsException("begin " + start + ", end " + end + ", length " + length());
        }
        return new CountingText(whole, from + start, from + end, log);
    }

    /** The stream is lazy, as a String's is, and what it yields counts as copied. */
    @Override
    public IntStream chars() {
        log.beginCopy(length());
        return IntStream.range(from, to).map(at -> {
            log.copy(at, at + 1);
            return whole.charAt(at);
        });
    }

    @Override
    public String toString() {
        log.beginCopy(length());
        log.copy(from, to);
        return whole.substring(from, to);
    }
}
