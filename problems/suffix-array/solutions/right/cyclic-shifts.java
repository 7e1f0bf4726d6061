package needle.search;

import java.util.Arrays;

/** Appends a sentinel below every character and sorts the cyclic shifts, starting from 65,537 buckets. */
public class SuffixArray {
    public static int[] build(String text) {
        char[] s = text.toCharArray();
        int n = s.length + 1;
        int[] c = new int[n];
        int[] p = new int[n];
        for (int i = 0; i < s.length; i++) {
            c[i] = s[i] + 1;
            p[i + 1] = i + 1;
        }
        int classes = 65537;
        for (int h = 0; h < n; h = Math.max(1, 2 * h)) {
            int[] begin = new int[classes + 1];
            for (int x : c) {
                begin[x + 1]++;
            }
            for (int x = 1; x < classes; x++) {
                begin[x] += begin[x - 1];
            }
            for (int secondHalf : p.clone()) {
                int i = (secondHalf - h + n) % n;
                p[begin[c[i]]++] = i;
            }
            int[] fresh = new int[n];
            classes = 1;
            for (int i = 1; i < n; i++) {
                if (c[p[i]] != c[p[i - 1]] || c[(p[i] + h) % n] != c[(p[i - 1] + h) % n]) {
                    classes++;
                }
                fresh[p[i]] = classes - 1;
            }
            c = fresh;
        }
        return Arrays.copyOfRange(p, 1, n);
    }
}
