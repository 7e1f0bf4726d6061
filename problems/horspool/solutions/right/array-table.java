package needle.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fills a table of 65,536 shifts on each call, and compares from left to right. */
public class Horspool {
    private static final int ALPHABET = 65536;

    public static Map<Character, Integer> shiftTable(String pattern) {
        Map<Character, Integer> table = new TreeMap<>();
        for (int i = pattern.length() - 2; i >= 0; i--) {
            table.putIfAbsent(pattern.charAt(i), pattern.length() - 1 - i);
        }
        return table;
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        char[] needle = pattern.toCharArray();
        int[] shift = new int[ALPHABET];
        Arrays.fill(shift, needle.length);
        shiftTable(pattern).forEach((c, distance) -> shift[c] = distance);
        List<Integer> result = new ArrayList<>();
        for (int i = 0; i <= text.length() - needle.length; i += shift[text.charAt(i + needle.length - 1)]) {
            int k = 0;
            while (k < needle.length && needle[k] == text.charAt(i + k)) {
                k++;
            }
            if (k == needle.length) {
                result.add(i);
            }
        }
        return result;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> all = findAll(text, pattern);
        return all.isEmpty() ? -1 : all.get(0);
    }
}
