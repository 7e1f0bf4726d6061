package needle.support.answer;

import needle.search.Range;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;

/** What the two searches in a suffix array have in common. */
public final class Ranges {
    public static final Input MISSISSIPPI = SuffixSorting.sorted(Input.of("mississippi", "iss"));

    private Ranges() {
    }

    /** The ranks of the suffixes that begin with the pattern. */
    public static Range range(Input input) {
        return range(input, input.m());
    }

    static Range range(Input input, int length) {
        int from = 0;
        int to = input.n();
        while (from < to && !begins(input, from, length)) {
            from++;
        }
        while (from < to && !begins(input, to - 1, length)) {
            to--;
        }
        return new Range(from, to);
    }

    private static boolean begins(Input input, int rank, int length) {
        int start = input.suffixes().start(rank);
        // The last character goes first, since in the large inputs it is the one that differs.
        return input.text().regionMatches(start + length - 1, input.pattern(), length - 1, 1)
                && input.text().regionMatches(start, input.pattern(), 0, length);
    }
}
