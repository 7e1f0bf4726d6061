package needle.search;

/** The Z-function. */
public final class ZFunction {
    /** Returns, for each i above 0, the length of the common prefix of the text and its suffix at i. */
    public static int[] build(String text) {
        throw new UnsupportedOperationException("not implemented");
    }
}
