package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Exhaustive;
import needle.inputs.Ordinary;
import needle.search.NaiveSearch;
import needle.support.Searcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NaiveSearchHiddenTest extends SearcherContract {
    NaiveSearchHiddenTest() {
        super(Searcher.of(NaiveSearch::indexOf, NaiveSearch::findAll));
    }

    @Test
    @Tag("single-match")
    void findsAMatchAfterAFalseStart() {
        search.isRoughlyRightOn(Ordinary.SINGLE_MATCHES);
    }

    /** With no table to build, these many calls are cheap. They also show memory that a call never gives back. */
    @Test
    @Tag("answers")
    void findsEveryShortPatternInEveryShortText() {
        search.isRightOn(Exhaustive.ORDINARY_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesEveryPairOfShortLengths() {
        search.isRightOn(Exhaustive.SEARCHES);
    }
}
