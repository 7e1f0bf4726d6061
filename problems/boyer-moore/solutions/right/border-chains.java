package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds the good-suffix table from the borders of the pattern's suffixes, as KMP would from the right. Like the
 * original paper, it moves one pointer through the text. Its bad-character table is folded to 256 entries.
 */
public class BoyerMoore {
    static int[] delta1 = new int[256];
    static int[] delta2;

    public static Map<Character, Integer> badCharacterTable(String pattern) {
        Map<Character, Integer> map = new HashMap<>();
        int distance = pattern.length();
        for (char c : pattern.toCharArray()) {
            map.put(c, --distance);
        }
        return map;
    }

    public static int[] suffixLengths(String pattern) {
        char[] p = pattern.toCharArray();
        int last = p.length - 1;
        int[] suff = new int[p.length];
        suff[last] = p.length;
        int reached = last;
        int offset = 0;
        for (int i = last - 1; i >= 0; i--) {
            if (i - reached > suff[i + offset]) {
                suff[i] = suff[i + offset];
                continue;
            }
            offset = last - i;
            reached = Math.min(reached, i);
            while (reached >= 0 && p[reached] == p[reached + offset]) {
                reached--;
            }
            suff[i] = i - reached;
        }
        return suff;
    }

    public static int[] goodSuffixShifts(String pattern) {
        int m = pattern.length();
        int[] shift = new int[m];
        int[] borderStart = new int[m + 1];
        borderStart[m] = m + 1;
        for (int i = m; i > 0; i--) {
            int b = borderStart[i];
            while (b <= m && pattern.charAt(i - 1) != pattern.charAt(b - 1)) {
                if (shift[b - 1] == 0) {
                    shift[b - 1] = b - i;
                }
                b = borderStart[b];
            }
            borderStart[i - 1] = b - 1;
        }
        int period = borderStart[0];
        for (int j = 0; j < m; j++) {
            if (j == period) {
                period = borderStart[period];
            }
            if (shift[j] == 0) {
                shift[j] = period;
            }
        }
        return shift;
    }

    static void preprocess(String pattern) {
        int m = pattern.length();
        for (int c = 0; c < 256; c++) {
            delta1[c] = m;
        }
        delta2 = goodSuffixShifts(pattern);
        for (int j = 0; j < m; j++) {
            delta1[pattern.charAt(j) % 256] = m - 1 - j;
            delta2[j] += m - 1 - j;
        }
    }

    static int searchFrom(CharSequence text, String pattern, int from) {
        int i = from + pattern.length() - 1;
        while (i < text.length()) {
            int j = pattern.length() - 1;
            while (text.charAt(i) == pattern.charAt(j)) {
                if (j == 0) {
                    return i;
                }
                i--;
                j--;
            }
            i += Math.max(delta1[text.charAt(i) % 256], delta2[j]);
        }
        return -1;
    }

    public static int indexOf(CharSequence text, String pattern) {
        preprocess(pattern);
        return searchFrom(text, pattern, 0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        List<Integer> positions = new ArrayList<>();
        for (int at = indexOf(text, pattern); at >= 0; at = searchFrom(text, pattern, at + 1)) {
            positions.add(at);
        }
        return positions;
    }
}
