package needle.search;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Compares each suffix with the one after it, keeps the ranks in a map, and prints each value it finds. */
public class LcpArray {
    public static int[] build(String text, int[] suffixArray) {
        int n = suffixArray.length;
        Map<Integer, Integer> place = new HashMap<>();
        IntStream.range(0, n).forEach(r -> place.put(suffixArray[r], r));
        int[] height = new int[n];
        int k = 0;
        for (int i = 0; i < n; i++) {
            int following = place.get(i) + 1;
            if (following == n) {
                k = 0;
                continue;
            }
            int j = suffixArray[following];
            while (i + k < n && j + k < n && text.charAt(i + k) == text.charAt(j + k)) {
                k++;
            }
            height[following] = k;
            System.out.println(k);
            if (k > 0) {
                k--;
            }
        }
        return height;
    }
}
