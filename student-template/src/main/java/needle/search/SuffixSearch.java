package needle.search;

import java.util.List;

/**
 * Search in a suffix array by binary search. The tests hand in a correct suffix array.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class SuffixSearch {
    private SuffixSearch() {
    }

    /**
     * Returns m ranges of ranks. The k-th, counting from 1, holds the suffixes that begin with the first k
     * characters of the pattern. Any range with {@code from == to} is an empty one.
     */
    public static List<Range> narrow(CharSequence text, int[] suffixArray, String pattern) {
        throw new UnsupportedOperationException("SuffixSearch.narrow");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, int[] suffixArray, String pattern) {
        throw new UnsupportedOperationException("SuffixSearch.findAll");
    }
}
