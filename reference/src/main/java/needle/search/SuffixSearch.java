package needle.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Search in a suffix array: the suffixes that begin with a given string stand together, so narrow their range one
 * character of the pattern at a time, with two binary searches for each.
 *
 * <p>Invariant: after k characters, the range holds exactly the suffixes that begin with those k. They agree so far,
 * so they are sorted by their next character.
 *
 * <p>Cost: O(m log n) for a text of length n and a pattern of length m, plus sorting the matches.
 */
public final class SuffixSearch {
    private SuffixSearch() {
    }

    /** Returns m ranges of ranks. The k-th holds the suffixes that begin with the pattern's first k characters. */
    public static List<Range> narrow(CharSequence text, int[] suffixArray, String pattern) {
        requireNonEmpty(pattern);
        List<Range> ranges = new ArrayList<>();
        Range range = new Range(0, suffixArray.length);
        for (int k = 0; k < pattern.length(); k++) {
            char c = pattern.charAt(k);
            int from = firstAtLeast(text, suffixArray, range, k, c);
            int to = firstAtLeast(text, suffixArray, range, k, c + 1);
            range = new Range(from, to);
            ranges.add(range);
        }
        return ranges;
    }

    /** Returns the positions of all matches in ascending order, overlaps included. */
    public static List<Integer> findAll(CharSequence text, int[] suffixArray, String pattern) {
        Range found = narrow(text, suffixArray, pattern).get(pattern.length() - 1);
        List<Integer> matches = new ArrayList<>();
        for (int rank = found.from(); rank < found.to(); rank++) {
            matches.add(suffixArray[rank]);
        }
        Collections.sort(matches);
        return matches;
    }

    /** Returns the first rank in the range whose suffix has at least {@code code} at index k, or the range's end. */
    private static int firstAtLeast(CharSequence text, int[] suffixArray, Range range, int k, int code) {
        int low = range.from();
        int high = range.to();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int position = suffixArray[middle] + k;
            // A suffix that has ended comes before all that go on.
            if (position == text.length() || text.charAt(position) < code) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }
}
