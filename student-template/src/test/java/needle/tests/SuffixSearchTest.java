package needle.tests;

import needle.search.SuffixSearch;
import needle.support.Subject;
import needle.support.answer.SuffixSearchQuestions;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SuffixSearchTest {
    private final Subject narrow = Subject.of(SuffixSearchQuestions.NARROW,
            call -> SuffixSearch.narrow(call.text(), call.suffixArray(), call.pattern()));
    private final Subject findAll = Subject.of(SuffixSearchQuestions.FIND_ALL,
            call -> SuffixSearch.findAll(call.text(), call.suffixArray(), call.pattern()));

    @Test
    @Tag("ranges")
    void buildsTheRangeOfEachPrefix() {
        int[] sa = {10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2};
        narrow.example("[[0, 4), [2, 4), [2, 4)]", () -> SuffixSearch.narrow("mississippi", sa, "iss"));
        narrow.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        int[] sa = {10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2};
        findAll.example("[1, 4]", () -> SuffixSearch.findAll("mississippi", sa, "iss"));
        findAll.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        narrow.isRightOn(Samples.EDGE_SEARCHES);
        findAll.isRightOn(Samples.EDGE_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void leavesTheSuffixArrayAsItWas() {
        findAll.isStillRightIn(Subject.of(SuffixSearchQuestions.REPEATED_FIND_ALL, call -> {
            int[] suffixArray = call.suffixArray();
            SuffixSearch.findAll(call.text(), suffixArray, "a");
            SuffixSearch.findAll(call.text(), suffixArray, "b");
            return SuffixSearch.findAll(call.text(), suffixArray, call.pattern());
        }), Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("worst-case")
    void readsLittleOfTheText() {
        narrow.staysWithin(Budget.BINARY_SEARCH_READS, "binary-search", Shapes.SHORT_QUERY, Shapes.MANY_MATCHES);
        findAll.staysWithin(Budget.BINARY_SEARCH_READS, "binary-search", Shapes.SHORT_QUERY, Shapes.MANY_MATCHES);
    }

    @Test
    @Tag("worst-case")
    void scansNoArray() {
        narrow.staysWithin(Budget.BINARY_SEARCH_STEPS, "binary-search", Shapes.SHORT_QUERY);
        findAll.staysWithin(Budget.BINARY_SEARCH_STEPS, "binary-search", Shapes.SHORT_QUERY);
    }
}
