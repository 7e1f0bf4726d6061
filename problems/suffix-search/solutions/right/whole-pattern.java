package needle.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** One binary search takes a lambda. findAll does not narrow: it compares the whole pattern, cut out as a substring. */
public class SuffixSearch {
    private static int firstTrue(int from, int to, IntPredicate test) {
        int no = from - 1;
        int yes = to;
        while (yes - no > 1) {
            int mid = no + (yes - no) / 2;
            if (test.test(mid)) {
                yes = mid;
            } else {
                no = mid;
            }
        }
        return yes;
    }

    private static int at(CharSequence text, int i) {
        return i < text.length() ? text.charAt(i) : -1;
    }

    public static List<Range> narrow(CharSequence text, int[] suffixArray, String pattern) {
        List<Range> steps = new ArrayList<>();
        int from = 0;
        int to = suffixArray.length;
        for (char c : pattern.toCharArray()) {
            int depth = steps.size();
            from = firstTrue(from, to, r -> at(text, suffixArray[r] + depth) >= c);
            to = firstTrue(from, to, r -> at(text, suffixArray[r] + depth) > c);
            steps.add(new Range(from, to));
        }
        return steps;
    }

    private static int compare(CharSequence text, int start, String pattern) {
        int end = Math.min(text.length(), start + pattern.length());
        return text.subSequence(start, end).toString().compareTo(pattern);
    }

    public static List<Integer> findAll(CharSequence text, int[] suffixArray, String pattern) {
        int from = firstTrue(0, suffixArray.length, r -> compare(text, suffixArray[r], pattern) >= 0);
        int to = firstTrue(0, suffixArray.length, r -> compare(text, suffixArray[r], pattern) > 0);
        return Arrays.stream(suffixArray, from, to).sorted().boxed().toList();
    }
}
