package needle.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RabinKarpHashesTest {
    private static final String DIGITS = "2359023141526739921";
    private static final Hashing DECIMAL = new Hashing('0', 10, 13);

    @Provide
    Arbitrary<Query> queries() {
        return Query.any();
    }

    /** Small numbers make collisions, and the greatest ones overflow careless arithmetic. */
    @Provide
    Arbitrary<Hashing> hashings() {
        Arbitrary<Integer> numbers = Arbitraries.oneOf(Arbitraries.integers().between(2, 13),
                Arbitraries.integers().greaterOrEqual(2), Arbitraries.integers().greaterOrEqual(Integer.MAX_VALUE - 9));
        return Combinators.combine(Arbitraries.of('\0', '0', 'b', '\uffff'), numbers, numbers).as(Hashing::new);
    }

    @Test
    void workedExample() {
        assertArrayEquals(new int[] {8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11},
                RabinKarp.windowHashes(DIGITS, 5, DECIMAL));
        assertEquals(List.of(12), RabinKarp.spuriousHits(DIGITS, "31415", DECIMAL));
        assertEquals(List.of(6), RabinKarp.findAll(DIGITS, "31415", DECIMAL));
    }

    @Property(seed = Query.SEED)
    void hashesAndHitsAgreeWithTheDefinition(@ForAll("queries") Query query, @ForAll("hashings") Hashing hashing) {
        String text = query.text();
        String pattern = query.pattern();
        int m = pattern.length();
        int[] hashes = IntStream.rangeClosed(0, text.length() - m)
                .map(start -> Definitions.hash(text.substring(start, start + m), hashing)).toArray();
        int patternHash = Definitions.hash(pattern, hashing);
        List<Integer> spurious = IntStream.range(0, hashes.length)
                .filter(start -> hashes[start] == patternHash && !text.startsWith(pattern, start)).boxed().toList();

        assertArrayEquals(hashes, RabinKarp.windowHashes(text, m, hashing));
        assertEquals(spurious, RabinKarp.spuriousHits(text, pattern, hashing));
        assertEquals(Definitions.matches(text, pattern), RabinKarp.findAll(text, pattern, hashing));
    }

    @Test
    void readsACharacterOnlyAsItEntersAndLeavesTheWindow() {
        CountedText text = new CountedText("a".repeat(20_000));
        RabinKarp.findAll(text, "a".repeat(99) + "b", new Hashing('a', 31, 1_000_000_007));
        assertEquals(39_900, text.reads());
    }

    @Test
    void rejectsAnEmptyWindow() {
        assertThrows(IllegalArgumentException.class, () -> RabinKarp.windowHashes(DIGITS, 0, DECIMAL));
    }
}
