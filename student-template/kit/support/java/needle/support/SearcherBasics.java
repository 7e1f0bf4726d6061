package needle.support;

import needle.support.input.Input;
import needle.support.input.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Public tests for any search along the text, for a suite that prefers to inherit them. */
public abstract class SearcherBasics {
    protected final Searcher search;

    protected SearcherBasics(Searcher search) {
        this.search = search;
    }

    @Test
    @Tag("answers")
    public void answersAsInTheStatement() {
        search.findAll().gives(Input.of("abababa", "aba"), "[0, 2, 4]");
        search.indexOf().gives(Input.of("abababa", "bab"), "1");
        search.indexOf().gives(Input.of("abababa", "abb"), "-1");
    }

    @Test
    @Tag("answers")
    public void findsShortPatternsInShortTexts() {
        search.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    public void handlesAnyLengthAndAnyCharacter() {
        search.isRightOn(Samples.EDGE_SEARCHES);
    }
}
