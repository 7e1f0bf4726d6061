package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model-written sample. After a match it jumps past the whole pattern. */
public class Horspool {
    public static Map<Character, Integer> shiftTable(String pattern) {
        Map<Character, Integer> shifts = new HashMap<>();
        for (int i = 0; i < pattern.length() - 1; i++) {
            shifts.put(pattern.charAt(i), pattern.length() - 1 - i);
        }
        return shifts;
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        int m = pattern.length();
        Map<Character, Integer> shifts = shiftTable(pattern);
        List<Integer> found = new ArrayList<>();
        int i = 0;
        while (i + m <= text.length()) {
            int j = m - 1;
            while (j >= 0 && text.charAt(i + j) == pattern.charAt(j)) {
                j--;
            }
            if (j < 0) {
                found.add(i);
                i += m;
            } else {
                i += shifts.getOrDefault(text.charAt(i + m - 1), m);
            }
        }
        return found;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> found = findAll(text, pattern);
        return found.isEmpty() ? -1 : found.get(0);
    }
}
