package needle.support.input;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds a text's two arrays by their definitions: sorts whole suffixes, and compares neighbours. */
public final class SuffixSorting {
    private SuffixSorting() {
    }

    /** Naming this class is what brings it into a handout. */
    public static Input sorted(Input input) {
        return input.sortedAs(of(input.text()));
    }

    public static Suffixes of(String text) {
        char[] chars = text.toCharArray();
        int n = chars.length;
        Integer[] sorted = IntStream.range(0, n).boxed().toArray(Integer[]::new);
        Arrays.sort(sorted, (left, right) -> Arrays.compare(chars, left, n, chars, right, n));
        return new Suffixes(n, rank -> sorted[rank],
                rank -> Arrays.mismatch(chars, sorted[rank - 1], n, chars, sorted[rank], n));
    }
}
