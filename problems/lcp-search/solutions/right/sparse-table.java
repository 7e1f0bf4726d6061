package needle.search;

/**
 * Answers range minima of the LCP array from a sparse table. One search finds any match, always measuring from the
 * best suffix seen so far; two more widen it to the whole range without reading the text.
 */
public class LcpSearch {
    private final CharSequence text;
    private final int[] sa;
    private final int[][] min;

    public LcpSearch(CharSequence text, int[] suffixArray, int[] lcp) {
        this.text = text;
        sa = suffixArray.clone();
        min = new int[log2(Math.max(1, sa.length)) + 1][];
        min[0] = lcp.clone();
        for (int k = 1; k < min.length; k++) {
            min[k] = new int[sa.length - (1 << k) + 1];
            for (int i = 0; i < min[k].length; i++) {
                min[k][i] = Math.min(min[k - 1][i], min[k - 1][i + (1 << (k - 1))]);
            }
        }
    }

    private static int log2(int x) {
        return 31 - Integer.numberOfLeadingZeros(x);
    }

    /** The common prefix of the suffixes at two different ranks. */
    private int common(int a, int b) {
        int k = log2(Math.abs(a - b));
        return Math.min(min[k][Math.min(a, b) + 1], min[k][Math.max(a, b) + 1 - (1 << k)]);
    }

    public Range range(String pattern) {
        int m = pattern.length();
        int lo = 0;
        int hi = sa.length - 1;
        int best = -1;
        int matched = 0;
        while (lo <= hi) {
            int mid = (lo + hi) / 2;
            boolean goRight = mid < best;
            if (best == -1 || common(best, mid) >= matched) {
                best = mid;
                int p = sa[mid] + matched;
                while (matched < m && p < text.length() && text.charAt(p) == pattern.charAt(matched)) {
                    matched++;
                    p++;
                }
                if (matched == m) {
                    return new Range(farthest(mid, -1, m), farthest(mid, sa.length, m) + 1);
                }
                goRight = p == text.length() || text.charAt(p) < pattern.charAt(matched);
            }
            if (goRight) {
                lo = mid + 1;
            } else {
                hi = mid - 1;
            }
        }
        return new Range(0, 0);
    }

    private int farthest(int hit, int limit, int m) {
        int inside = hit;
        int outside = limit;
        while (Math.abs(inside - outside) > 1) {
            int mid = (inside + outside) / 2;
            if (common(hit, mid) >= m) {
                inside = mid;
            } else {
                outside = mid;
            }
        }
        return inside;
    }
}
