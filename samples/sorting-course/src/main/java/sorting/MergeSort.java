package sorting;

import java.util.Arrays;

/** Sorts by merging sorted halves. */
public class MergeSort {
    /** Returns the numbers in ascending order, in O(n log n) steps. The argument is left as it is. */
    public static int[] sorted(int[] numbers) {
        if (numbers.length < 2) {
            return numbers.clone();
        }
        int middle = numbers.length / 2;
        return merge(sorted(Arrays.copyOfRange(numbers, 0, middle)),
                sorted(Arrays.copyOfRange(numbers, middle, numbers.length)));
    }

    private static int[] merge(int[] left, int[] right) {
        int[] merged = new int[left.length + right.length];
        for (int i = 0, j = 0; i + j < merged.length;) {
            if (j == right.length || i < left.length && left[i] <= right[j]) {
                merged[i + j] = left[i];
                i++;
            } else {
                merged[i + j] = right[j];
                j++;
            }
        }
        return merged;
    }
}
