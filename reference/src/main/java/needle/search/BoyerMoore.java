package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Boyer-Moore search: compare a window from right to left and, on a mismatch, take the longer of two safe shifts.
 * The bad-character rule brings the pattern's last copy of the mismatched character under it. The good-suffix rule
 * brings another copy of the matched suffix under that suffix.
 *
 * <p>Invariant: every match to the left of {@code start} has been reported, since any shorter shift would contradict
 * a character that was just read.
 *
 * <p>Cost: for a text of length n and a pattern of length m, O(m) for the tables and O(n) to the first match, with
 * only about n / m windows at best. Finding all matches is O(nm) when they overlap everywhere.
 */
public final class BoyerMoore {
    private BoyerMoore() {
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

    /** Maps each character of the pattern to m - 1 - its last index. Any other counts as m. */
    public static Map<Character, Integer> badCharacterTable(String pattern) {
        requireNonEmpty(pattern);
        int m = pattern.length();
        Map<Character, Integer> distances = new HashMap<>();
        for (int j = 0; j < m; j++) {
            distances.put(pattern.charAt(j), m - 1 - j);
        }
        return distances;
    }

    /** Returns, for each i, the length of the longest common suffix of pattern[0..i] and the pattern. */
    public static int[] suffixLengths(String pattern) {
        requireNonEmpty(pattern);
        int m = pattern.length();
        int[] lengths = new int[m];
        lengths[m - 1] = m;
        // pattern(left..right] is the copy of a suffix that reaches farthest to the left so far.
        int left = m - 1;
        int right = m - 1;
        for (int i = m - 2; i >= 0; i--) {
            // Inside the copy, start from what is known of the same place in the suffix itself.
            int length = i > left ? Math.min(i - left, lengths[m - 1 - (right - i)]) : 0;
            while (length <= i && pattern.charAt(i - length) == pattern.charAt(m - 1 - length)) {
                length++;
            }
            lengths[i] = length;
            if (i - length < left) {
                left = i - length;
                right = i;
            }
        }
        return lengths;
    }

    /**
     * Returns, for a mismatch at each j, the least shift that agrees with pattern[j+1..] and does not put the same
     * character under j again.
     */
    public static int[] goodSuffixShifts(String pattern) {
        int m = pattern.length();
        int[] lengths = suffixLengths(pattern);
        int[] shifts = new int[m];
        // The pattern's start moves past j: keep the longest prefix that ends the matched suffix.
        int border = 0;
        for (int matched = 0; matched < m; matched++) {
            if (matched > 0 && lengths[matched - 1] == matched) {
                border = matched;
            }
            shifts[m - 1 - matched] = m - border;
        }
        // The whole matched suffix recurs, ending at i. A later copy needs a shorter shift, so it overwrites.
        for (int i = 0; i < m - 1; i++) {
            shifts[m - 1 - lengths[i]] = m - 1 - i;
        }
        return shifts;
    }

    private static List<Integer> search(CharSequence text, String pattern, int limit) {
        int n = text.length();
        int m = pattern.length();
        Map<Character, Integer> badCharacter = badCharacterTable(pattern);
        int[] goodSuffix = goodSuffixShifts(pattern);
        List<Integer> matches = new ArrayList<>();
        int start = 0;
        while (start + m <= n && matches.size() < limit) {
            int j = m - 1;
            while (j >= 0 && text.charAt(start + j) == pattern.charAt(j)) {
                j--;
            }
            if (j < 0) {
                matches.add(start);
                start += goodSuffix[0]; // The pattern's shortest period.
            } else {
                int badCharacterShift = badCharacter.getOrDefault(text.charAt(start + j), m) - (m - 1 - j);
                start += Math.max(badCharacterShift, goodSuffix[j]);
            }
        }
        return matches;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }
}
