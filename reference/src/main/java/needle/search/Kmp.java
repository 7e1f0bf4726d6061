package needle.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Knuth-Morris-Pratt search: after a mismatch, keep the longest border of what has matched, so the text is read
 * once and never backwards. A border of a string is a proper prefix that is also its suffix.
 *
 * <p>Invariant: pattern[0..last] is the longest proper prefix of the pattern that ends just before position i.
 *
 * <p>Cost: O(n + m) for a text of length n and a pattern of length m. Each character raises {@code last} by at most
 * one and each fallback lowers it, so there are no more fallbacks than characters.
 */
public final class Kmp {
    private Kmp() {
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

    /** Returns, for each i, the last index of the longest border of pattern[0..i], or -1 if it has none. */
    public static int[] next(String pattern) {
        requireNonEmpty(pattern);
        int[] next = new int[pattern.length()];
        next[0] = -1;
        for (int i = 1; i < pattern.length(); i++) {
            next[i] = extend(pattern, next, next[i - 1], pattern.charAt(i));
        }
        return next;
    }

    private static List<Integer> search(CharSequence text, String pattern, int limit) {
        int n = text.length();
        int m = pattern.length();
        int[] next = next(pattern);
        List<Integer> matches = new ArrayList<>();
        int last = -1;
        for (int i = 0; i < n && matches.size() < limit; i++) {
            last = extend(pattern, next, last, text.charAt(i));
            if (last == m - 1) {
                matches.add(i - last);
                last = next[last];
            }
        }
        return matches;
    }

    /** Returns the last index of the longest prefix that is matched once c follows pattern[0..last]. */
    private static int extend(String pattern, int[] next, int last, char c) {
        int border = last;
        while (border >= 0 && pattern.charAt(border + 1) != c) {
            border = next[border];
        }
        return pattern.charAt(border + 1) == c ? border + 1 : -1;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }
}
