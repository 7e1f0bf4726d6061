package needle.search;

/**
 * The suffix array: all suffixes of a text in sorted order.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The text may be empty.
 */
public final class SuffixArray {
    private SuffixArray() {
    }

    /**
     * Returns the starts of the n non-empty suffixes in the order of {@link String#compareTo}. No sentinel
     * is added.
     */
    public static int[] build(String text) {
        throw new UnsupportedOperationException("SuffixArray.build");
    }
}
