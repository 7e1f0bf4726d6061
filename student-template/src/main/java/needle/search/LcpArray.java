package needle.search;

/**
 * The LCP array in linear time (Kasai's algorithm). The tests hand in a correct suffix array.
 *
 * <p>Positions and ranks count from 0, and any {@code char} may occur. The text may be empty.
 */
public final class LcpArray {
    private LcpArray() {
    }

    /**
     * Returns n entries. Entry r is the length of the longest common prefix of the suffixes at ranks r - 1
     * and r; entry 0 is 0.
     */
    public static int[] build(String text, int[] suffixArray) {
        throw new UnsupportedOperationException("LcpArray.build");
    }
}
