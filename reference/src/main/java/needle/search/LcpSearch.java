package needle.search;

/**
 * Manber-Myers search in a suffix array: a binary search that never matches a character of the pattern twice. It
 * knows how much the middle suffix shares with each end of the interval, which often settles the step with no reading.
 *
 * <p>Invariant: the boundary lies in (low, high], and the pattern shares exactly {@code lowMatch} characters with the
 * suffix at {@code low} and {@code highMatch} with the one at {@code high}. Ranks -1 and n stand for imaginary
 * suffixes that share nothing with any string.
 *
 * <p>Cost: O(n) to prepare for a text of length n, without reading it, and O(m + log n) for a pattern of length m:
 * comparing resumes from the greater of the two matches, which never falls.
 */
public final class LcpSearch {
    private final CharSequence text;
    private final int[] suffixArray;
    // Each rank is the middle of exactly one interval. These hold its common prefix with that interval's ends.
    private final int[] sharedWithLow;
    private final int[] sharedWithHigh;

    /** Prepares to search the text, given its suffix array and its LCP array. */
    public LcpSearch(CharSequence text, int[] suffixArray, int[] lcp) {
        this.text = text;
        this.suffixArray = suffixArray;
        sharedWithLow = new int[suffixArray.length];
        sharedWithHigh = new int[suffixArray.length];
        prepare(lcp, -1, suffixArray.length);
    }

    /** Returns the ranks of the suffixes that begin with the pattern. */
    public Range range(String pattern) {
        requireNonEmpty(pattern);
        return new Range(boundary(pattern, false), boundary(pattern, true));
    }

    /** Fills the tables between two ranks, and returns the length of the common prefix of their suffixes. */
    private int prepare(int[] lcp, int low, int high) {
        if (high - low == 1) {
            return high < lcp.length ? lcp[high] : 0;
        }
        int middle = (low + high) >>> 1;
        sharedWithLow[middle] = prepare(lcp, low, middle);
        sharedWithHigh[middle] = prepare(lcp, middle, high);
        return Math.min(sharedWithLow[middle], sharedWithHigh[middle]);
    }

    /** Returns the rank at which the suffixes that begin with the pattern start or, if {@code upper}, end. */
    private int boundary(String pattern, boolean upper) {
        int low = -1;
        int high = suffixArray.length;
        int lowMatch = 0;
        int highMatch = 0;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            // Judge the middle by the end that is more like the pattern.
            boolean lowIsCloser = lowMatch >= highMatch;
            int known = Math.max(lowMatch, highMatch);
            int shared = lowIsCloser ? sharedWithLow[middle] : sharedWithHigh[middle];
            int match;
            boolean before;
            if (shared > known) { // It follows that end beyond where the pattern leaves it: same side.
                match = known;
                before = lowIsCloser;
            } else if (shared < known) { // It leaves that end sooner than the pattern does: other side.
                match = shared;
                before = !lowIsCloser;
            } else {
                match = extendMatch(pattern, suffixArray[middle], known);
                before = match == pattern.length() ? upper : isLess(suffixArray[middle] + match, pattern.charAt(match));
            }
            if (before) {
                low = middle;
                lowMatch = match;
            } else {
                high = middle;
                highMatch = match;
            }
        }
        return high;
    }

    /** Returns how many characters the pattern shares with the suffix at {@code start}, given the first known. */
    private int extendMatch(String pattern, int start, int known) {
        int end = Math.min(pattern.length(), text.length() - start);
        int match = known;
        while (match < end && text.charAt(start + match) == pattern.charAt(match)) {
            match++;
        }
        return match;
    }

    /** The end of the text is less than any character. */
    private boolean isLess(int position, char c) {
        return position == text.length() || text.charAt(position) < c;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }
}
