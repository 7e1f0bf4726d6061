package needle.support.input;

import needle.search.Hashing;

/** The data of one call. A string that the method does not take is empty, and a hashing that it does not take null. */
public final class Input {
    private final String text;
    private final String pattern;
    private final Hashing hashing;
    private Suffixes suffixes;

    private Input(String text, String pattern, Hashing hashing, Suffixes suffixes) {
        this.text = text;
        this.pattern = pattern;
        this.hashing = hashing;
        this.suffixes = suffixes;
    }

    public static Input of(String text, String pattern) {
        return new Input(text, pattern, null, null);
    }

    public static Input ofText(String text) {
        return of(text, "");
    }

    public static Input ofPattern(String pattern) {
        return of("", pattern);
    }

    public Input with(String newText, String newPattern) {
        return new Input(newText, newPattern, hashing, null);
    }

    public Input withText(String newText) {
        return with(newText, pattern);
    }

    public Input hashedBy(Hashing newHashing) {
        return new Input(text, pattern, newHashing, suffixes);
    }

    /** For a long text whose suffixes are in an order known beforehand, and slow to sort. */
    public Input sortedAs(Suffixes known) {
        return new Input(text, pattern, hashing, known);
    }

    public String text() {
        return text;
    }

    public String pattern() {
        return pattern;
    }

    public Hashing hashing() {
        return hashing;
    }

    public int n() {
        return text.length();
    }

    public int m() {
        return pattern.length();
    }

    public int size() {
        return n() + m();
    }

    public Suffixes suffixes() {
        if (suffixes == null) {
            suffixes = Suffixes.of(text);
        }
        return suffixes;
    }
}
