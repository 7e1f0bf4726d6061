package needle.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds Galil's rule. The tables come from the Z-function of the reversed pattern and a 65,536-entry array. */
public class BoyerMoore {
    public static Map<Character, Integer> badCharacterTable(String pattern) {
        Map<Character, Integer> table = new HashMap<>();
        for (int back = 0; back < pattern.length(); back++) {
            table.putIfAbsent(pattern.charAt(pattern.length() - 1 - back), back);
        }
        return table;
    }

    /** StringBuilder.reverse would keep surrogate pairs in order, so this counts from the end itself. */
    private static int[] reversedZ(String pattern) {
        int m = pattern.length();
        char[] s = new char[m];
        for (int i = 0; i < m; i++) {
            s[i] = pattern.charAt(m - 1 - i);
        }
        int[] z = new int[m];
        z[0] = m;
        for (int i = 1, l = 0, r = 0; i < m; i++) {
            if (i < r) {
                z[i] = Math.min(r - i, z[i - l]);
            }
            while (i + z[i] < m && s[z[i]] == s[i + z[i]]) {
                z[i]++;
            }
            if (i + z[i] > r) {
                l = i;
                r = i + z[i];
            }
        }
        return z;
    }

    public static int[] suffixLengths(String pattern) {
        int[] z = reversedZ(pattern);
        int[] lengths = new int[z.length];
        Arrays.setAll(lengths, i -> z[z.length - 1 - i]);
        return lengths;
    }

    public static int[] goodSuffixShifts(String pattern) {
        int m = pattern.length();
        int[] z = reversedZ(pattern);
        int[] shifts = new int[m];
        int filled = 0;
        for (int shift = 1; shift <= m; shift++) {
            if (shift == m || shift + z[shift] == m) {
                Arrays.fill(shifts, filled, shift, shift);
                filled = shift;
            }
        }
        for (int shift = 1; shift < m; shift++) {
            int j = m - 1 - z[shift];
            shifts[j] = Math.min(shifts[j], shift);
        }
        return shifts;
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        int m = pattern.length();
        int[] rightmost = new int[65536];
        Arrays.fill(rightmost, -1);
        for (int i = 0; i < m; i++) {
            rightmost[pattern.charAt(i)] = i;
        }
        int[] good = goodSuffixShifts(pattern);
        List<Integer> out = new ArrayList<>();
        int proven = 0;
        for (int s = 0; s <= text.length() - m;) {
            int j = m - 1;
            while (j >= proven && pattern.charAt(j) == text.charAt(s + j)) {
                j--;
            }
            if (j < proven) {
                out.add(s);
                s += good[0];
                proven = m - good[0];
            } else {
                s += Math.max(good[j], j - rightmost[text.charAt(s + j)]);
                proven = 0;
            }
        }
        return out;
    }

    public static int indexOf(CharSequence text, String pattern) {
        return findAll(text, pattern).stream().mapToInt(Integer::intValue).min().orElse(-1);
    }
}
