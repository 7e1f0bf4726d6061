package needle.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The suffix and LCP arrays, and the two searches in them. */
class IndexesTest {
    private static final String TEXT = "mississippi";
    private static final int[] SUFFIX_ARRAY = {10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2};
    private static final int[] LCP = {0, 1, 1, 4, 0, 0, 1, 0, 2, 1, 3};

    @Provide
    Arbitrary<Query> queries() {
        return Query.any();
    }

    @Test
    void workedExample() {
        assertArrayEquals(SUFFIX_ARRAY, SuffixArray.build(TEXT));
        assertArrayEquals(LCP, LcpArray.build(TEXT, SUFFIX_ARRAY));
        assertEquals(List.of(new Range(0, 4), new Range(2, 4), new Range(2, 4)),
                SuffixSearch.narrow(TEXT, SUFFIX_ARRAY, "iss"));
        assertEquals(List.of(1, 4), SuffixSearch.findAll(TEXT, SUFFIX_ARRAY, "iss"));
        assertEquals(new Range(2, 4), new LcpSearch(TEXT, SUFFIX_ARRAY, LCP).range("iss"));
    }

    @Property(seed = Query.SEED)
    void arraysAgreeWithTheDefinition(@ForAll("queries") Query query) {
        int[] suffixArray = Definitions.suffixArray(query.text());
        assertArrayEquals(suffixArray, SuffixArray.build(query.text()));
        assertArrayEquals(Definitions.lcp(query.text()), LcpArray.build(query.text(), suffixArray));
    }

    @Property(seed = Query.SEED)
    void searchesAgreeWithTheDefinition(@ForAll("queries") Query query) {
        String text = query.text();
        String pattern = query.pattern();
        int[] suffixArray = Definitions.suffixArray(text);
        List<String> prefixes = IntStream.rangeClosed(1, pattern.length())
                .mapToObj(k -> pattern.substring(0, k)).toList();
        List<Range> ranges = prefixes.stream().map(prefix -> Definitions.range(text, prefix)).toList();
        LcpSearch search = new LcpSearch(text, suffixArray, Definitions.lcp(text));

        assertEquals(ranges, SuffixSearch.narrow(text, suffixArray, pattern));
        assertEquals(ranges, prefixes.stream().map(search::range).toList());
        assertEquals(Definitions.matches(text, pattern), SuffixSearch.findAll(text, suffixArray, pattern));
    }

    @Test
    void lcpSearchMatchesNoCharacterTwiceInOneBinarySearch() {
        int logN = 15;
        String text = "a" + "c".repeat((1 << logN) - 2) + "b";
        String pattern = "c".repeat(199) + "b";
        int[] suffixArray = SuffixArray.build(text);
        CountedText counted = new CountedText(text);
        LcpSearch search = new LcpSearch(counted, suffixArray, LcpArray.build(text, suffixArray));
        assertEquals(0, counted.reads());

        assertEquals(new Range(200, 201), search.range(pattern));
        assertTrue(counted.reads() <= 2 * (pattern.length() + 2 * logN), counted.reads() + " reads");
    }

    @Test
    void searchesRejectAnEmptyPattern() {
        assertThrows(IllegalArgumentException.class, () -> SuffixSearch.findAll(TEXT, SUFFIX_ARRAY, ""));
        assertThrows(IllegalArgumentException.class, () -> new LcpSearch(TEXT, SUFFIX_ARRAY, LCP).range(""));
    }
}
