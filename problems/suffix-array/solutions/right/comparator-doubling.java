package needle.search;

import java.util.Arrays;
import java.util.Comparator;

/** Prefix doubling with a library sort and a chain of lambdas, in O(n log^2 n). It always runs every round. */
public class SuffixArray {
    public static int[] build(String text) {
        int n = text.length();
        Integer[] sa = new Integer[n];
        Arrays.setAll(sa, i -> i);
        int[] classes = text.chars().toArray();
        for (int len = 1; len < n; len <<= 1) {
            int[] old = classes;
            int half = len;
            Comparator<Integer> byHalves = Comparator.<Integer>comparingInt(i -> old[i])
                    .thenComparingInt(i -> i + half < n ? old[i + half] : -1);
            Arrays.sort(sa, byHalves);
            classes = new int[n];
            for (int i = 1; i < n; i++) {
                classes[sa[i]] = classes[sa[i - 1]] + (byHalves.compare(sa[i - 1], sa[i]) < 0 ? 1 : 0);
            }
        }
        return Arrays.stream(sa).mapToInt(Integer::intValue).toArray();
    }
}
