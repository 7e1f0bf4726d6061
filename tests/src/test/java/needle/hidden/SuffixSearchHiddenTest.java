package needle.hidden;

import needle.inputs.Edges;
import needle.inputs.HardShapes;
import needle.inputs.Ordinary;
import needle.inputs.Seeded;
import needle.search.SuffixSearch;
import needle.support.Subject;
import needle.support.answer.SuffixSearchQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SuffixSearchHiddenTest {
    private final Subject narrow = Subject.of(SuffixSearchQuestions.NARROW,
            call -> SuffixSearch.narrow(call.text(), call.suffixArray(), call.pattern()));
    private final Subject findAll = Subject.of(SuffixSearchQuestions.FIND_ALL,
            call -> SuffixSearch.findAll(call.text(), call.suffixArray(), call.pattern()));

    @Test
    @Tag("ranges")
    void narrowsEveryShortAndRandomSearch() {
        narrow.isRightOn(Ordinary.SEARCHES);
        narrow.isRightOn(Seeded.current().searches());
    }

    @Test
    @Tag("answers")
    void findsEveryShortAndRandomPattern() {
        findAll.isRightOn(Ordinary.SEARCHES);
        findAll.isRightOn(Seeded.current().searches());
    }

    @Test
    @Tag("edge-cases")
    void treatsNoCharacterAsSpecial() {
        narrow.isRightOn(Edges.SEARCHES);
        narrow.isRightOn(Seeded.current().unusualSearches());
        findAll.isRightOn(Edges.SEARCHES);
        findAll.isRightOn(Seeded.current().unusualSearches());
    }

    @Test
    @Tag("worst-case")
    void searchesByHalvingOnAnyText() {
        narrow.staysWithin(Budget.BINARY_SEARCH_READS, "binary-search",
                HardShapes.LONG_QUERY, Seeded.current().genome());
        findAll.staysWithin(Budget.BINARY_SEARCH_READS, "binary-search",
                HardShapes.LONG_QUERY, Seeded.current().genome());
        narrow.staysWithin(Budget.BINARY_SEARCH_STEPS, "binary-search", HardShapes.SHORT_QUERY_PAST_THE_END);
        findAll.staysWithin(Budget.BINARY_SEARCH_STEPS, "binary-search", HardShapes.SHORT_QUERY_PAST_THE_END);
    }
}
