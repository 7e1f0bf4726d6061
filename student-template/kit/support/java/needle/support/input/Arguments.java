package needle.support.input;

import needle.search.Hashing;

/** An input as the code under test receives it: with its own copies of the arrays, and perhaps a counting text. */
public final class Arguments {
    private final Input input;
    private final CharSequence text;

    public Arguments(Input input, CharSequence text) {
        this.input = input;
        this.text = text;
    }

    public CharSequence text() {
        return text;
    }

    /** The text, for a method that takes it as a string. Reads of it are not counted. */
    public String string() {
        return input.text();
    }

    public String pattern() {
        return input.pattern();
    }

    public Hashing hashing() {
        return input.hashing();
    }

    public int[] suffixArray() {
        return input.suffixes().array();
    }

    public int[] lcp() {
        return input.suffixes().lcp();
    }
}
