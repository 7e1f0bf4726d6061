package needle.inputs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import needle.search.Hashing;
import needle.support.answer.SearchQuestions;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shapes;
import needle.support.input.Suffixes;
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
