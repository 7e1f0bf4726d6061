package needle.contract;

import needle.inputs.Edges;
import needle.inputs.Exhaustive;
import needle.inputs.Ordinary;
import needle.inputs.Seeded;
import needle.support.Searcher;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The hidden tests that all six searches along the text have to pass. */
public abstract class SearcherContract {
    protected final Searcher search;

    protected SearcherContract(Searcher search) {
        this.search = search;
    }

    @Test
    @Tag("answers")
    public void findsEveryShortBinaryPattern() {
        search.isRightOn(Ordinary.SEARCHES);
    }

    @Test
    @Tag("answers")
    public void findsPatternsInRandomAndRepetitiveTexts() {
        search.isRightOn(Exhaustive.FALSE_STARTS);
        search.isRightOn(Seeded.current().searches());
    }

    @Test
    @Tag("edge-cases")
    public void treatsNoCharacterAsSpecial() {
        search.isRightOn(Edges.SEARCHES);
        search.isRightOn(Seeded.current().unusualSearches());
    }
}
