package needle.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract that the six searchers share. */
class SearchersTest {
    private static final Hashing COLLIDING = new Hashing('a', 2, 3);

    enum Searcher {
        NAIVE(NaiveSearch::indexOf, NaiveSearch::findAll),
        RABIN_KARP((text, pattern) -> RabinKarp.indexOf(text, pattern, COLLIDING),
                (text, pattern) -> RabinKarp.findAll(text, pattern, COLLIDING)),
        KMP(Kmp::indexOf, Kmp::findAll),
        HORSPOOL(Horspool::indexOf, Horspool::findAll),
        BOYER_MOORE(BoyerMoore::indexOf, BoyerMoore::findAll),
        SUNDAY(Sunday::indexOf, Sunday::findAll);

        private final BiFunction<CharSequence, String, Integer> indexOf;
        private final BiFunction<CharSequence, String, List<Integer>> findAll;

        Searcher(BiFunction<CharSequence, String, Integer> indexOf,
                BiFunction<CharSequence, String, List<Integer>> findAll) {
            this.indexOf = indexOf;
            this.findAll = findAll;
        }

        void check(String text, String pattern) {
            String input = this + ": " + pattern + " in " + text;
            assertEquals(Definitions.matches(text, pattern), findAll.apply(text, pattern), input);
            assertEquals(text.indexOf(pattern), indexOf.apply(text, pattern), input);
        }
    }

    @Provide
    Arbitrary<Query> queries() {
        return Query.any();
    }

    @Property(seed = Query.SEED)
    void agreeWithTheDefinition(@ForAll("queries") Query query) {
        for (Searcher searcher : Searcher.values()) {
            searcher.check(query.text(), query.pattern());
        }
    }

    @ParameterizedTest
    @EnumSource
    void isRightOnEveryShortBinaryInput(Searcher searcher) {
        for (String pattern : binaryWords(1, 5)) {
            binaryWords(0, 8).forEach(text -> searcher.check(text, pattern));
        }
    }

    @ParameterizedTest
    @EnumSource
    void indexOfStopsAtTheFirstMatch(Searcher searcher) {
        CountedText text = new CountedText("abc".repeat(1000));
        assertEquals(1, searcher.indexOf.apply(text, "bca"));
        assertTrue(text.reads() <= 12, text.reads() + " reads");
    }

    @ParameterizedTest
    @EnumSource
    void rejectsAnEmptyPattern(Searcher searcher) {
        assertThrows(IllegalArgumentException.class, () -> searcher.indexOf.apply("abc", ""));
        assertThrows(IllegalArgumentException.class, () -> searcher.findAll.apply("", ""));
    }

    @ParameterizedTest
    @EnumSource(names = {"HORSPOOL", "BOYER_MOORE", "SUNDAY"})
    void skipsTextThatHasNoLetterOfThePattern(Searcher searcher) {
        assertTrue(reads(searcher, "bc".repeat(50)) <= 400);
    }

    @Test
    void boyerMooreSkipsByTheGoodSuffix() {
        assertEquals(800, reads(Searcher.BOYER_MOORE, "b" + "c".repeat(97) + "aa"));
    }

    @Test
    void kmpReadsEachCharacterOnce() {
        assertEquals(20_000, reads(Searcher.KMP, "a".repeat(99) + "b"));
        assertEquals(20_000, reads(Searcher.KMP, "a".repeat(100)));
    }

    private static int reads(Searcher searcher, String pattern) {
        CountedText text = new CountedText("a".repeat(20_000));
        searcher.findAll.apply(text, pattern);
        return text.reads();
    }

    /** The binary digits after a number's leading 1 run through all words, shortest first. */
    private static List<String> binaryWords(int minLength, int maxLength) {
        return IntStream.range(1 << minLength, 2 << maxLength)
                .mapToObj(number -> Integer.toBinaryString(number).substring(1)).toList();
    }
}
