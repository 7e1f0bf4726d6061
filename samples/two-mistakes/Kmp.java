package needle.search;

import java.util.ArrayList;
import java.util.List;

/** A model-written sample. Every answer is right, but the search never uses its table. */
public class Kmp {
    public static int[] next(String pattern) {
        int[] next = new int[pattern.length()];
        next[0] = -1;
        int k = -1;
        for (int i = 1; i < pattern.length(); i++) {
            while (k >= 0 && pattern.charAt(k + 1) != pattern.charAt(i)) {
                k = next[k];
            }
            if (pattern.charAt(k + 1) == pattern.charAt(i)) {
                k++;
            }
            next[i] = k;
        }
        return next;
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i + pattern.length() <= text.length(); i++) {
            int j = 0;
            while (j < pattern.length() && text.charAt(i + j) == pattern.charAt(j)) {
                j++;
            }
            if (j == pattern.length()) {
                found.add(i);
            }
        }
        return found;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> found = findAll(text, pattern);
        return found.isEmpty() ? -1 : found.get(0);
    }
}
