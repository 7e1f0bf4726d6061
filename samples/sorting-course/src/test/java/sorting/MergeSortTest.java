package sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import needle.judge.GrowthRate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeSortTest {
    @Test
    @Tag("answers")
    void sortsACopy() {
        int[] numbers = {3, 1, 2, 1};

        assertArrayEquals(new int[] {1, 1, 2, 3}, MergeSort.sorted(numbers));
        assertArrayEquals(new int[] {3, 1, 2, 1}, numbers);
    }

    @ParameterizedTest(name = "{0} numbers")
    @ValueSource(ints = {0, 1, 2, 7, 100})
    @Tag("answers")
    @Tag("hidden")
    void sortsAnyLength(int length) {
        assertArrayEquals(Arrays.stream(random(length)).sorted().toArray(), MergeSort.sorted(random(length)));
    }

    @Test
    @Tag("growth")
    void takesNLogNSteps() {
        GrowthRate.N_LOG_N.holdsFor(MergeSortTest::random, MergeSort::sorted);
    }

    private static int[] random(int length) {
        return new Random(length).ints(length, 0, 10 * length + 1).toArray();
    }
}
