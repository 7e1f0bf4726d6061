package needle.search;

/**
 * Search in a suffix array in O(m + log n), with the help of the LCP array (Manber and Myers). The tests
 * hand in correct arrays.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class LcpSearch {
    /** Prepares for any number of queries, without reading a character of the text. */
    public LcpSearch(CharSequence text, int[] suffixArray, int[] lcp) {
        throw new UnsupportedOperationException("new LcpSearch");
    }

    /**
     * Returns the ranks of the suffixes that begin with the pattern; any range with {@code from == to} if
     * there are none.
     */
    public Range range(String pattern) {
        throw new UnsupportedOperationException("LcpSearch.range");
    }
}
