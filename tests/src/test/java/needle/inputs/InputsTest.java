package needle.inputs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.search.Hashing;
import needle.support.answer.SearchQuestions;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.input.Suffixes;
import needle.support.input.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, -42})
    void everyConstructedCollisionIsARealOneBeforeARealMatch(long seed) {
        List<Input> inputs = new Seeded(seed).collisions().inputs();
        assertEquals(Collisions.HASHINGS.size(), inputs.stream().map(Input::hashing).distinct().count());
        for (Input input : inputs) {
            String decoy = input.text().substring(0, input.m());
            assertEquals(exactHash(input.pattern(), input.hashing()), exactHash(decoy, input.hashing()));
            assertTrue(SearchQuestions.firstMatch(input) > 0);
        }
    }

    @Test
    void wordsThatDoNotCollideAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Collisions.Twins("ab", "ba", Shapes.LARGE_PRIME));
    }

    @Test
    void theLooseComparisonsAreFooled() {
        List<Input> inputs = Collisions.AGAINST_LOOSE_COMPARISON.inputs();
        assertTrue(inputs.get(0).text().substring(0, 1).equalsIgnoreCase(inputs.get(0).pattern()));
        assertEquals((byte) inputs.get(1).pattern().charAt(0), (byte) inputs.get(1).text().charAt(0));
        assertEquals(inputs.get(2).pattern().hashCode(), inputs.get(2).text().substring(0, 2).hashCode());
        Input thueMorse = inputs.get(3);
        assertNotEquals(thueMorse.pattern(), thueMorse.text());
        assertEquals(wrappingHash(thueMorse.pattern()), wrappingHash(thueMorse.text()));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 50})
    void arraysKnownBeforehandAreThoseOfTheDefinition(int n) {
        for (Input input : List.of(Shapes.oneLetter(n, ""), Shapes.plateau(n, ""), Shapes.rising(n, ""))) {
            assertArrayEquals(Suffixes.of(input.text()).array(), input.suffixes().array());
            assertArrayEquals(Suffixes.of(input.text()).lcp(), input.suffixes().lcp());
        }
    }

    @Test
    void inputsDependOnTheSeedAndNotOnWhatWasAskedBefore() {
        Seeded busy = new Seeded(7);
        busy.texts();
        assertEquals(texts(new Seeded(7).searches()), texts(busy.searches()));
        assertNotEquals(texts(new Seeded(8).searches()), texts(busy.searches()));
    }

    @Test
    void theExhaustiveSearchesAreEveryBinaryTextUpTo7WithEveryPatternUpTo5() {
        assertEquals(255 * 62, Exhaustive.SEARCHES.inputs().stream()
                .map(each -> each.text() + "/" + each.pattern()).distinct().count());
    }

    @Test
    void noOrdinarySearchIsAnEdgeCase() {
        Stream.of(Ordinary.SEARCHES, Ordinary.SINGLE_MATCHES, Exhaustive.FALSE_STARTS, Samples.SHORT_SEARCHES,
                        new Seeded(3).searches(), new Seeded(3).hashedSearches())
                .flatMap(cases -> cases.inputs().stream())
                .forEach(each -> assertTrue(each.m() > 1 && each.m() < each.n(), each.text() + "/" + each.pattern()));
    }

    @Test
    void theLongBinaryTextHoldsEveryWordOf7Letters() {
        assertTrue(Words.all("ab", 7, 7).stream().allMatch(Repetitive.everyBinaryWord(7)::contains));
    }

    @Test
    void aHiddenShapeIsDescribedInEveryLanguage() {
        Translated words = Judge.translated(() -> HardShapes.FIBONACCI_TEXT.description().orElseThrow());
        assertTrue(words.en().contains("Fibonacci") && words.ru().contains("Фибоначчи")
                && words.zh().contains("斐波那契"), words::toString);
    }

    private static List<String> texts(Cases cases) {
        return cases.inputs().stream().map(Input::text).toList();
    }

    private static long wrappingHash(String word) {
        return word.chars().asLongStream().reduce(0, (hash, c) -> hash * 1_000_003 + c);
    }

    private static BigInteger exactHash(String word, Hashing hashing) {
        BigInteger sum = BigInteger.ZERO;
        for (char c : word.toCharArray()) {
            sum = sum.multiply(BigInteger.valueOf(hashing.base())).add(BigInteger.valueOf(c - hashing.zero()));
        }
        return sum.mod(BigInteger.valueOf(hashing.modulus()));
    }
}
