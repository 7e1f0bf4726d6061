package needle.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Suffix array by prefix doubling: once the suffixes are ranked by their first k characters, the pair of ranks at
 * i and i + k orders them by their first 2k.
 *
 * <p>Invariant: {@code rank} compares the suffixes as their first k characters do. Ranks start from 1, which leaves
 * 0 for the empty suffix, so no character has to serve as a sentinel.
 *
 * <p>Cost: O(n log n) for a text of length n, as there are log n rounds of two counting sorts. The first round also
 * pays for one counter per character code, up to the greatest in the text.
 */
public final class SuffixArray {
    private SuffixArray() {
    }

    /** Returns the starts of the non-empty suffixes, in the order of {@link String#compareTo}. */
    public static int[] build(String text) {
        int n = text.length();
        int[] rank = text.chars().map(c -> c + 1).toArray();
        int[] order = IntStream.range(0, n).toArray();
        for (int k = 1; k < n; k *= 2) {
            int[] secondRank = Arrays.copyOfRange(rank, k, n + k); // Padded with 0 past the end of the text.
            order = sortBy(rank, sortBy(secondRank, order));
            rank = rankPairs(order, rank, secondRank);
            if (rank[order[n - 1]] == n) {
                break; // All ranks differ, so the order is final.
            }
        }
        return order;
    }

    /** Counting sort. It is stable: suffixes with equal keys stay in the given order. */
    private static int[] sortBy(int[] key, int[] order) {
        int[] bucketEnd = new int[Arrays.stream(key).max().orElse(0) + 1];
        for (int suffix : order) {
            bucketEnd[key[suffix]]++;
        }
        for (int bucket = 1; bucket < bucketEnd.length; bucket++) {
            bucketEnd[bucket] += bucketEnd[bucket - 1];
        }
        int[] sorted = new int[order.length];
        for (int r = order.length - 1; r >= 0; r--) {
            sorted[--bucketEnd[key[order[r]]]] = order[r];
        }
        return sorted;
    }

    /** Numbers the sorted pairs from 1, giving equal pairs the same number. */
    private static int[] rankPairs(int[] order, int[] first, int[] second) {
        int[] rank = new int[order.length];
        rank[order[0]] = 1;
        for (int r = 1; r < order.length; r++) {
            int previous = order[r - 1];
            int current = order[r];
            boolean tied = first[previous] == first[current] && second[previous] == second[current];
            rank[current] = tied ? rank[previous] : rank[previous] + 1;
        }
        return rank;
    }
}
