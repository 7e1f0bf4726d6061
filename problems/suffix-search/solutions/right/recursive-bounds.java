package needle.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** Searches closed intervals recursively, with its input in static fields. Every empty range is [0, 0). */
public class SuffixSearch {
    static CharSequence s;
    static int[] array;

    /** The leftmost or rightmost rank in [l, r] with c at index k, or -1. */
    static int find(int l, int r, int k, char c, boolean leftmost) {
        if (l > r) {
            return -1;
        }
        int x = (l + r) / 2;
        if (array[x] + k >= s.length() || s.charAt(array[x] + k) < c) {
            return find(x + 1, r, k, c, leftmost);
        }
        if (s.charAt(array[x] + k) > c) {
            return find(l, x - 1, k, c, leftmost);
        }
        int better = leftmost ? find(l, x - 1, k, c, true) : find(x + 1, r, k, c, false);
        return better == -1 ? x : better;
    }

    public static List<Range> narrow(CharSequence text, int[] suffixArray, String pattern) {
        s = text;
        array = suffixArray;
        Range[] ranges = new Range[pattern.length()];
        Arrays.fill(ranges, new Range(0, 0));
        int left = 0;
        int right = array.length - 1;
        for (int k = 0; k < ranges.length; k++) {
            left = find(left, right, k, pattern.charAt(k), true);
            if (left == -1) {
                break;
            }
            right = find(left, right, k, pattern.charAt(k), false);
            ranges[k] = new Range(left, right + 1);
        }
        return Arrays.asList(ranges);
    }

    public static List<Integer> findAll(CharSequence text, int[] suffixArray, String pattern) {
        List<Range> ranges = narrow(text, suffixArray, pattern);
        Range last = ranges.get(ranges.size() - 1);
        TreeSet<Integer> positions = new TreeSet<>();
        for (int i = last.from(); i < last.to(); i++) {
            positions.add(suffixArray[i]);
        }
        return new ArrayList<>(positions);
    }
}
