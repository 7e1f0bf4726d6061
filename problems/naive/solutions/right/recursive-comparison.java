package needle.search;

import java.util.LinkedList;
import java.util.List;

/** Compares a window recursively, keeps its input in static fields, and prints every position it tries. */
public class NaiveSearch {
    static CharSequence haystack;
    static String needle;

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> all = findAll(text, pattern);
        return all.isEmpty() ? -1 : all.get(0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        assert !pattern.isEmpty() : "empty pattern";
        haystack = text;
        needle = pattern;
        LinkedList<Integer> found = new LinkedList<>();
        for (int i = text.length() - 1; i >= 0; i--) {
            System.out.println("trying " + i);
            if (same(i, 0)) {
                found.addFirst(i);
            }
        }
        return found;
    }

    static boolean same(int i, int j) {
        if (j == needle.length()) {
            return true;
        }
        return i < haystack.length() && haystack.charAt(i) == needle.charAt(j) && same(i + 1, j + 1);
    }
}
