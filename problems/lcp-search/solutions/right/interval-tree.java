package needle.search;

/** Keeps the intervals as a tree of records. It tests the first and last suffix, then descends recursively. */
public class LcpSearch {
    private record Node(int left, int right, int lcp, Node lower, Node upper) {
    }

    private final CharSequence text;
    private final int[] pos;
    private final Node root;
    private String word;
    private boolean matchIsSmaller;

    public LcpSearch(CharSequence text, int[] suffixArray, int[] lcp) {
        this.text = text;
        this.pos = suffixArray;
        this.root = pos.length < 2 ? null : grow(lcp, 0, pos.length - 1);
    }

    private static Node grow(int[] lcp, int left, int right) {
        if (left + 1 == right) {
            return new Node(left, right, lcp[right], null, null);
        }
        Node lower = grow(lcp, left, (left + right) / 2);
        Node upper = grow(lcp, (left + right) / 2, right);
        return new Node(left, right, Math.min(lower.lcp, upper.lcp), lower, upper);
    }

    public Range range(String pattern) {
        word = pattern;
        return pos.length == 0 ? new Range(0, 0) : new Range(countSmaller(false), countSmaller(true));
    }

    private int countSmaller(boolean withMatches) {
        matchIsSmaller = withMatches;
        int l = match(0, 0);
        if (!smaller(0, l)) {
            return 0;
        }
        int r = match(pos.length - 1, 0);
        return smaller(pos.length - 1, r) ? pos.length : descend(root, l, r);
    }

    private int descend(Node node, int l, int r) {
        if (node.lower == null) {
            return node.right;
        }
        int mid = node.lower.right;
        int k;
        if (l >= r) {
            k = node.lower.lcp >= l ? match(mid, l) : node.lower.lcp;
        } else {
            k = node.upper.lcp >= r ? match(mid, r) : node.upper.lcp;
        }
        return smaller(mid, k) ? descend(node.upper, k, r) : descend(node.lower, l, k);
    }

    private int match(int rank, int from) {
        int k = from;
        while (k < word.length() && pos[rank] + k < text.length() && text.charAt(pos[rank] + k) == word.charAt(k)) {
            k++;
        }
        return k;
    }

    private boolean smaller(int rank, int k) {
        if (k == word.length()) {
            return matchIsSmaller;
        }
        return pos[rank] + k == text.length() || text.charAt(pos[rank] + k) < word.charAt(k);
    }
}
