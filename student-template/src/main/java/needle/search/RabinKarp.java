package needle.search;

import java.util.List;

/**
 * Rabin-Karp search: roll a hash along the text, and compare characters only where the hashes are equal.
 *
 * <p>Positions count from 0, and any {@code char} may occur. The pattern is never empty; the text may be
 * empty or shorter than the pattern. n is the length of the text, m that of the pattern.
 */
public final class RabinKarp {
    private RabinKarp() {
    }

    /**
     * Returns the hash of every window of {@code length} characters, from left to right; none if the text
     * is shorter than that.
     *
     * <p>A hash is the sum of {@code (c - zero) * base^k} over the window, the first character having the
     * highest power, as a remainder from 0 to {@code modulus - 1}. A character may be below {@code zero}.
     */
    public static int[] windowHashes(CharSequence text, int length, Hashing hashing) {
        throw new UnsupportedOperationException("RabinKarp.windowHashes");
    }

    /**
     * Returns, in ascending order, the positions of the windows that have the hash of the pattern but are
     * not the pattern.
     */
    public static List<Integer> spuriousHits(CharSequence text, String pattern, Hashing hashing) {
        throw new UnsupportedOperationException("RabinKarp.spuriousHits");
    }

    /** Returns the position of the first match, or -1 if there is none. */
    public static int indexOf(CharSequence text, String pattern, Hashing hashing) {
        throw new UnsupportedOperationException("RabinKarp.indexOf");
    }

    /** Returns the positions of all matches in ascending order, overlapping ones included. */
    public static List<Integer> findAll(CharSequence text, String pattern, Hashing hashing) {
        throw new UnsupportedOperationException("RabinKarp.findAll");
    }
}
