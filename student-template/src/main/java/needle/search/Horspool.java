package needle.search;

import java.util.List;
import java.util.Map;

/**
 * Horspool search: shift by the text character under the last position of the pattern.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class Horspool {
    private Horspool() {
    }

    /**
     * Maps each of the first m - 1 characters of the pattern to m - 1 minus its last index among them.
     * Other characters are absent from the map and shift by m.
     */
    public static Map<Character, Integer> shiftTable(String pattern) {
        throw new UnsupportedOperationException("Horspool.shiftTable");
    }

    /** Returns the position of the first match, or -1 if there is none. */
    public static int indexOf(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("Horspool.indexOf");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("Horspool.findAll");
    }
}
