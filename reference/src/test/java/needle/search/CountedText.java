package needle.search;

/** A text that can be read only one character at a time, and counts the reads. */
final class CountedText implements CharSequence {
    private final String text;
    private int reads;

    CountedText(String text) {
        this.text = text;
    }

    int reads() {
        return reads;
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        reads++;
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        throw new UnsupportedOperationException("The reference never cuts the text.");
    }
}
