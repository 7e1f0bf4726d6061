package needle.search;

import java.util.List;
import java.util.Map;

/**
 * Boyer-Moore search: compare from the right, and take the larger of the bad-character and good-suffix
 * shifts.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class BoyerMoore {
    private BoyerMoore() {
    }

    /**
     * Maps each character of the pattern to m - 1 minus its last index. Other characters are absent from
     * the map and count as m.
     */
    public static Map<Character, Integer> badCharacterTable(String pattern) {
        throw new UnsupportedOperationException("BoyerMoore.badCharacterTable");
    }

    /**
     * Returns m entries. Entry i is the length of the longest common suffix of {@code pattern[0..i]} and
     * the whole pattern.
     */
    public static int[] suffixLengths(String pattern) {
        throw new UnsupportedOperationException("BoyerMoore.suffixLengths");
    }

    /**
     * Returns m entries. Entry j is the least shift, 1 or more, that agrees with {@code pattern[j+1..]} and
     * does not put the same character under position j again.
     */
    public static int[] goodSuffixShifts(String pattern) {
        throw new UnsupportedOperationException("BoyerMoore.goodSuffixShifts");
    }

    /** Returns the position of the first match, or -1 if there is none. */
    public static int indexOf(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("BoyerMoore.indexOf");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, String pattern) {
        throw new UnsupportedOperationException("BoyerMoore.findAll");
    }
}
