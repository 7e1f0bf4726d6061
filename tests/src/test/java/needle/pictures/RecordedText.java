package needle.pictures;

import java.util.ArrayList;
import java.util.List;

/** A text that notes the positions asked of it, in order, those outside it too. Its parts write to the same notes. */
record RecordedText(String whole, int from, int to, Notes notes) implements CharSequence {
    /** All reads are counted, and the first ones kept. */
    static final class Notes {
        static final int MOST_KEPT = 800;

        private final List<Integer> positions = new ArrayList<>();
        private long count;
        private boolean copied;

        List<Integer> positions() {
            return positions;
        }

        long count() {
            return count;
        }

        boolean copied() {
            return copied;
        }

        private void read(int position) {
            if (count++ < MOST_KEPT) {
                positions.add(position);
            }
        }
    }

    RecordedText(String whole) {
        this(whole, 0, whole.length(), new Notes());
    }

    @Override
    public int length() {
        return to - from;
    }

    @Override
    public char charAt(int index) {
        notes.read(from + index);
        if (index < 0 || index >= length()) {
            throw new StringIndexOutOfBoundsException("index " + index + ", length " + length());
        }
        return whole.charAt(from + index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        if (start < 0 || start > end || end > length()) {
            throw new StringIndexOutOfBoundsException("begin " + start + ", end " + end + ", length " + length());
        }
        return new RecordedText(whole, from + start, from + end, notes);
    }

    @Override
    public String toString() {
        notes.copied = true;
        int kept = (int) Math.max(0, Math.min(length(), Notes.MOST_KEPT - notes.count));
        for (int at = from; at < from + kept; at++) {
            notes.read(at);
        }
        notes.count += length() - kept;
        return whole.substring(from, to);
    }
}
