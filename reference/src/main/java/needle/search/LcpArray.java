package needle.search;

/**
 * Kasai's algorithm for the longest common prefixes of neighbours in a suffix array: visit the suffixes from the
 * longest to the shortest, because dropping a first character costs at most one character of the common prefix.
 *
 * <p>Invariant: the suffix at {@code start} shares at least {@code common} characters with the one ranked before it.
 *
 * <p>Cost: O(n) for a text of length n. {@code common} stays below n and falls by at most one for each suffix, so it
 * rises fewer than 2n times.
 */
public final class LcpArray {
    private LcpArray() {
    }

    /** Returns, for each rank r, the length of the common prefix of the suffixes at r - 1 and r; 0 for rank 0. */
    public static int[] build(String text, int[] suffixArray) {
        int n = text.length();
        int[] rank = new int[n];
        for (int r = 0; r < n; r++) {
            rank[suffixArray[r]] = r;
        }
        int[] lcp = new int[n];
        int common = 0;
        for (int start = 0; start < n; start++) {
            if (rank[start] > 0) {
                int previous = suffixArray[rank[start] - 1];
                while (Math.max(start, previous) + common < n
                        && text.charAt(start + common) == text.charAt(previous + common)) {
                    common++;
                }
                lcp[rank[start]] = common;
                common = Math.max(common - 1, 0);
            }
        }
        return lcp;
    }
}
