package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sunday's quick search: the character just after the window is part of the next window that could match, so shift
 * until this stop character meets its last copy in the pattern, or jump past it.
 *
 * <p>Invariant: every match to the left of {@code start} has been reported, since any shorter shift would put a
 * different character over the stop character.
 *
 * <p>Cost: for a text of length n and a pattern of length m, O(m) for the table and about n / (m + 1) windows when
 * the pattern's characters are rare in the text. The worst case is O(nm), as for {@code aa...ab} in {@code aaa...}.
 */
public final class Sunday {
    private Sunday() {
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

    /** Maps each character of the pattern to m - its last index. Any other shifts by m + 1. */
    public static Map<Character, Integer> shiftTable(String pattern) {
        requireNonEmpty(pattern);
        int m = pattern.length();
        Map<Character, Integer> shifts = new HashMap<>();
        for (int j = 0; j < m; j++) {
            shifts.put(pattern.charAt(j), m - j);
        }
        return shifts;
    }

    private static List<Integer> search(CharSequence text, String pattern, int limit) {
        int n = text.length();
        int m = pattern.length();
        Map<Character, Integer> shifts = shiftTable(pattern);
        List<Integer> matches = new ArrayList<>();
        int start = 0;
        while (start + m <= n && matches.size() < limit) {
            if (matchesAt(text, pattern, start)) {
                matches.add(start);
            }
            if (start + m == n) {
                break; // Nothing follows the last window.
            }
            char stop = text.charAt(start + m);
            start += shifts.getOrDefault(stop, m + 1);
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
