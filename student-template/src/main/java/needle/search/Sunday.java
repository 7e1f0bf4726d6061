package needle.search;

import java.util.List;
import java.util.Map;

/**
 * Sunday search: shift by the text character just past the window.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class Sunday {
    private Sunday() {
    }

    /**
     * Maps each character of the pattern to m minus its last index. Other characters are absent from the
     * map and shift by m + 1.
     */
    public static Map<Character, Integer> shiftTable(String pattern) {
        throw new UnsupportedOperationException("Sunday.shiftTable");
    }

    /** Returns the position of the first match, or -1 if there is none. */
    public static int indexOf(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("Sunday.indexOf");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("Sunday.findAll");
    }
}
