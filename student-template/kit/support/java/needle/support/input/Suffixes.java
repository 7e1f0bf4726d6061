package needle.support.input;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The suffix array and the LCP array of a text. They are handed out as copies. */
public final class Suffixes {
    private final int[] starts;
    private final int[] lcp;

    /** Both are given as functions of the rank. {@code lcpAt} is asked from rank 1. */
    public Suffixes(int n, IntUnaryOperator startAt, IntUnaryOperator lcpAt) {
        starts = new int[n];
        lcp = new int[n];
        for (int rank = 0; rank < n; rank++) {
            starts[rank] = startAt.applyAsInt(rank);
            lcp[rank] = rank == 0 ? 0 : lcpAt.applyAsInt(rank);
        }
    }

    /** By the definitions: sorts whole suffixes and compares neighbours. */
    public static Suffixes of(String text) {
        char[] chars = text.toCharArray();
        int n = chars.length;
        Integer[] sorted = IntStream.range(0, n).boxed().toArray(Integer[]::new);
        Arrays.sort(sorted, (left, right) -> Arrays.compare(chars, left, n, chars, right, n));
        return new Suffixes(n, rank -> sorted[rank],
                rank -> Arrays.mismatch(chars, sorted[rank - 1], n, chars, sorted[rank], n));
    }

    public int start(int rank) {
        return starts[rank];
    }

    public int[] array() {
        return starts.clone();
    }

    public int[] lcp() {
        return lcp.clone();
    }
}
