package needle.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Direct search: lay the pattern on every window of the text and compare.
 *
 * <p>Invariant: every match to the left of {@code start} has been reported.
 *
 * <p>Cost: O(nm) for a text of length n and a pattern of length m, reached by {@code aa...ab} in {@code aaa...}.
 * On ordinary text most windows fail at once, which gives about n comparisons.
 */
public final class NaiveSearch {
    private NaiveSearch() {
    }

    /** Returns the position of the first match, or -1. */
    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> first = search(text, pattern, 1);
        return first.isEmpty() ? -1 : first.get(0);
    }

    /** Returns the positions of all matches in ascending order, overlaps included. */
    public static List<Integer> findAll(CharSequence text, String pattern) {
        return search(text, pattern, Integer.MAX_VALUE);
    }

    private static List<Integer> search(CharSequence text, String pattern, int limit) {
        requireNonEmpty(pattern);
        int n = text.length();
        int m = pattern.length();
        List<Integer> matches = new ArrayList<>();
        for (int start = 0; start + m <= n && matches.size() < limit; start++) {
            if (matchesAt(text, pattern, start)) {
                matches.add(start);
            }
        }
        return matches;
    }

    private static boolean matchesAt(CharSequence text, String pattern, int start) {
        for (int j = 0; j < pattern.length(); j++) {
            if (text.charAt(start + j) != pattern.charAt(j)) {
                return false;
            }
        }
        return true;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }
}
