package needle.search;

/** The Z-function in O(n): text[from..to) is the match with a prefix that reaches furthest right. */
public final class ZFunction {
    private ZFunction() {
    }

    public static int[] build(String text) {
        int[] z = new int[text.length()];
        for (int i = 1, from = 0, to = 0; i < z.length; i++) {
            z[i] = i < to ? Math.min(to - i, z[i - from]) : 0;
            while (i + z[i] < z.length && text.charAt(z[i]) == text.charAt(i + z[i])) {
                z[i]++;
            }
            if (i + z[i] > to) {
                from = i;
                to = i + z[i];
            }
        }
        return z;
    }
}
