package needle.search;

import java.util.Random;

/** Prefix doubling in which a recursive three-way quicksort with random pivots orders pairs packed into longs. */
public class SuffixArray {
    private static final Random RANDOM = new Random();
    private static long[] key;
    private static int[] sa;

    public static int[] build(String text) {
        int n = text.length();
        sa = new int[n];
        key = new long[n];
        int[] rank = new int[n];
        for (int i = 0; i < n; i++) {
            sa[i] = i;
            rank[i] = text.charAt(i) + 1;
        }
        for (int step = 1; step < n; step *= 2) {
            for (int i = 0; i < n; i++) {
                key[i] = (long) rank[i] << 32 | (i + step < n ? rank[i + step] : 0);
            }
            quicksort(0, n);
            for (int i = 0; i < n; i++) {
                rank[sa[i]] = i > 0 && key[sa[i]] == key[sa[i - 1]] ? rank[sa[i - 1]] : i + 1;
            }
        }
        return sa;
    }

    private static void quicksort(int from, int to) {
        if (to - from < 2) {
            return;
        }
        long pivot = key[sa[from + RANDOM.nextInt(to - from)]];
        int less = from;
        int greater = to;
        int i = from;
        while (i < greater) {
            if (key[sa[i]] < pivot) {
                swap(i++, less++);
            } else if (key[sa[i]] > pivot) {
                swap(i, --greater);
            } else {
                i++;
            }
        }
        quicksort(from, less);
        quicksort(greater, to);
    }

    private static void swap(int i, int j) {
        int kept = sa[i];
        sa[i] = sa[j];
        sa[j] = kept;
    }
}
