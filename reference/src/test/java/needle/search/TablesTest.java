package needle.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The tables that the searchers build from a pattern. */
class TablesTest {
    @Provide
    Arbitrary<String> patterns() {
        return Query.any().map(query -> query.text() + query.pattern());
    }

    @Test
    void kmpExample() {
        assertArrayEquals(new int[] {-1, -1, 0, 1, 2, -1, 0}, Kmp.next("ababaca"));
    }

    @Test
    void horspoolExample() {
        assertEquals(Map.of('a', 1, 'b', 2), Horspool.shiftTable("abbad"));
    }

    @Test
    void sundayExample() {
        assertEquals(Map.of('a', 2, 'b', 3, 'd', 1), Sunday.shiftTable("abbad"));
    }

    @Test
    void boyerMooreExamples() {
        assertEquals(Map.of('A', 1, 'C', 6, 'G', 0), BoyerMoore.badCharacterTable("GCAGAGAG"));
        assertArrayEquals(new int[] {1, 0, 0, 2, 0, 4, 0, 8}, BoyerMoore.suffixLengths("GCAGAGAG"));
        assertArrayEquals(new int[] {7, 7, 7, 2, 7, 4, 7, 1}, BoyerMoore.goodSuffixShifts("GCAGAGAG"));
        assertArrayEquals(new int[] {2, 2, 4, 1}, BoyerMoore.goodSuffixShifts("baba"));
    }

    @Property(seed = Query.SEED)
    void nextEndsTheLongestBorder(@ForAll("patterns") String pattern) {
        assertArrayEquals(table(pattern, i -> Definitions.longestBorder(pattern.substring(0, i + 1)) - 1),
                Kmp.next(pattern));
    }

    @Property(seed = Query.SEED)
    void shiftsComeFromLastOccurrences(@ForAll("patterns") String pattern) {
        int m = pattern.length();
        assertEquals(Definitions.distancesTo(m - 1, pattern.substring(0, m - 1)), Horspool.shiftTable(pattern));
        assertEquals(Definitions.distancesTo(m - 1, pattern), BoyerMoore.badCharacterTable(pattern));
        assertEquals(Definitions.distancesTo(m, pattern), Sunday.shiftTable(pattern));
    }

    @Property(seed = Query.SEED)
    void suffixLengthsAreCommonSuffixes(@ForAll("patterns") String pattern) {
        assertArrayEquals(table(pattern, i -> Definitions.commonSuffix(pattern.substring(0, i + 1), pattern)),
                BoyerMoore.suffixLengths(pattern));
    }

    @Property(seed = Query.SEED)
    void goodSuffixShiftsFollowTheStrongRule(@ForAll("patterns") String pattern) {
        assertArrayEquals(table(pattern, j -> Definitions.goodSuffixShift(pattern, j)),
                BoyerMoore.goodSuffixShifts(pattern));
    }

    private static int[] table(String pattern, IntUnaryOperator entry) {
        return IntStream.range(0, pattern.length()).map(entry).toArray();
    }
}
