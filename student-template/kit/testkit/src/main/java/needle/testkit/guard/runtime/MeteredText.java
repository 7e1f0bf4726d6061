package needle.testkit.guard.runtime;

/** A text that charges for what the JDK reads from it. */
record MeteredText(CharSequence text, int stepsPerRead) implements CharSequence {
    @Override
    public int length() {
        return text.length();
    }

    @Override
    public char charAt(int index) {
        Meter.charge(stepsPerRead);
        return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        CharSequence part = text.subSequence(start, end);
        Meter.charge(end - start);
        return part;
    }

    @Override
    public String toString() {
        Meter.charge(text instanceof String ? 0 : text.length());
        return text.toString();
    }
}
