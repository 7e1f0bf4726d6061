package needle.support.input;

import java.util.function.IntUnaryOperator;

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

    /**
     * By the definitions. Every suite reaches this class, so {@code SuffixSorting} is looked up by name: it then stays
     * out of a handout that has no problem about suffixes.
     */
    public static Suffixes of(String text) {
        try {
            Class<?> sorting = Class.forName(Suffixes.class.getPackageName() + ".SuffixSorting");
            return (Suffixes) sorting.getMethod("of", String.class).invoke(null, text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The tests need SuffixSorting, which this kit lacks.", e);
        }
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
