package needle.tests;

import needle.search.LcpSearch;
import needle.support.Subject;
import needle.support.answer.LcpSearchQuestions;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.input.Suffixes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LcpSearchTest {
    private final Subject range = Subject.of(LcpSearchQuestions.RANGE,
            call -> new LcpSearch(call.text(), call.suffixArray(), call.lcp()),
            (search, call) -> search.range(call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        int[] sa = {10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2};
        int[] lcp = {0, 1, 1, 4, 0, 0, 1, 0, 2, 1, 3};
        range.example("[2, 4)", () -> new LcpSearch("mississippi", sa, lcp).range("iss"));
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        range.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("answers")
    void givesTheSameAnswerAfterOtherQueries() {
        range.isStillRightIn(Subject.of(LcpSearchQuestions.REPEATED_RANGE, call -> {
            LcpSearch search = new LcpSearch(call.text(), call.suffixArray(), call.lcp());
            search.range("ab");
            search.range("b");
            return search.range(call.pattern());
        }), Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void givesTheSameAnswerAfterAnotherObjectIsMade() {
        Suffixes other = Suffixes.of("abbab");
        range.isStillRightIn(Subject.of(LcpSearchQuestions.RANGE_BESIDE_ANOTHER, call -> {
            LcpSearch search = new LcpSearch(call.text(), call.suffixArray(), call.lcp());
            new LcpSearch("abbab", other.array(), other.lcp());
            return search.range(call.pattern());
        }), Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        range.isRightOn(Samples.EDGE_SEARCHES);
    }

    @Test
    @Tag("worst-case")
    void preparesWithoutReadingTheText() {
        range.isConstructedWithoutReading(Shapes.MANY_MATCHES);
    }

    @Test
    @Tag("worst-case")
    void readsEachMatchedCharacterOnce() {
        range.staysWithin(Budget.LCP_QUERY_READS, "use-the-lcp", Shapes.LONG_SHARED_PREFIX);
    }

    @Test
    @Tag("worst-case")
    void scansNoArrayInAQuery() {
        range.staysWithin(Budget.LCP_QUERY_STEPS, "prepare-minima", Shapes.SHORT_QUERY);
    }
}
