package needle.search;

import java.util.Arrays;

/** Computes the values in text order from each suffix's predecessor, with no rank array, and then permutes them. */
public class LcpArray {
    public static int[] build(String text, int[] suffixArray) {
        char[] s = text.toCharArray();
        int[] phi = new int[s.length];
        int before = s.length;
        for (int suffix : suffixArray) {
            phi[suffix] = before;
            before = suffix;
        }
        int[] plcp = new int[s.length];
        for (int i = 0; i < s.length; i++) {
            int h = i == 0 ? 0 : Math.max(0, plcp[i - 1] - 1);
            while (i + h < s.length && phi[i] + h < s.length && s[i + h] == s[phi[i] + h]) {
                h++;
            }
            plcp[i] = h;
        }
        return Arrays.stream(suffixArray).map(i -> plcp[i]).toArray();
    }
}
