package needle.search;

import java.util.List;

/**
 * Naive search: try the pattern at every position of the text.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class NaiveSearch {
    private NaiveSearch() {
    }

    /** Returns the position of the first match, or -1 if there is none. */
    public static int indexOf(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("NaiveSearch.indexOf");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("NaiveSearch.findAll");
    }
}
