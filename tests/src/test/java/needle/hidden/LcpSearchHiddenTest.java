package needle.hidden;

import needle.inputs.Edges;
import needle.inputs.HardShapes;
import needle.inputs.Ordinary;
import needle.inputs.Seeded;
import needle.search.LcpSearch;
import needle.support.Subject;
import needle.support.answer.LcpSearchQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LcpSearchHiddenTest {
    private final Subject range = Subject.of(LcpSearchQuestions.RANGE,
            call -> new LcpSearch(call.text(), call.suffixArray(), call.lcp()),
            (search, call) -> search.range(call.pattern()));

    @Test
    @Tag("answers")
    void findsEveryShortAndRandomPattern() {
        range.isRightOn(Ordinary.SEARCHES);
        range.isRightOn(Seeded.current().searches());
    }

    @Test
    @Tag("edge-cases")
    void treatsNoCharacterAsSpecial() {
        range.isRightOn(Edges.SEARCHES);
        range.isRightOn(Seeded.current().unusualSearches());
    }

    @Test
    @Tag("edge-cases")
    void handlesLongCommonPrefixes() {
        range.isRightOn(Edges.LONG_COMMON_PREFIXES);
    }

    @Test
    @Tag("worst-case")
    void readsLittleAtEitherEndOfTheRange() {
        range.staysWithin(Budget.LCP_QUERY_READS, "use-the-lcp",
                HardShapes.LONG_QUERY_MATCHING_OFTEN, HardShapes.LONG_QUERY_IN_RISING_TEXT, Seeded.current().genome());
    }

    @Test
    @Tag("worst-case")
    void resumesComparingAtTheLongerMatch() {
        range.staysWithin(Budget.LCP_QUERY_READS, "use-the-lcp",
                HardShapes.LEAST_OF_MANY_BRANCHES, HardShapes.GREATEST_OF_MANY_BRANCHES);
    }

    @Test
    @Tag("worst-case")
    void scansNoArrayHoweverManyMatch() {
        range.staysWithin(Budget.LCP_QUERY_STEPS, "prepare-minima", HardShapes.SHORT_QUERY_MATCHING_OFTEN);
    }
}
