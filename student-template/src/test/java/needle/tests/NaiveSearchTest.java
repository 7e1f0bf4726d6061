package needle.tests;

import needle.search.NaiveSearch;
import needle.support.Subject;
import needle.support.answer.SearchQuestions;
import needle.support.input.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NaiveSearchTest {
    private final Subject findAll =
            Subject.of(SearchQuestions.FIND_ALL, call -> NaiveSearch.findAll(call.text(), call.pattern()));
    private final Subject indexOf =
            Subject.of(SearchQuestions.INDEX_OF, call -> NaiveSearch.indexOf(call.text(), call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        findAll.example("[0, 2, 4]", () -> NaiveSearch.findAll("abababa", "aba"));
        indexOf.example("1", () -> NaiveSearch.indexOf("abababa", "bab"));
        indexOf.example("-1", () -> NaiveSearch.indexOf("abababa", "abb"));
    }

    @Test
    @Tag("single-match")
    void findsAMatchInsideTheText() {
        findAll.isRoughlyRightOn(Samples.SINGLE_MATCHES);
        indexOf.isRoughlyRightOn(Samples.SINGLE_MATCHES);
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        findAll.isRightOn(Samples.SHORT_SEARCHES);
        indexOf.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        findAll.isRightOn(Samples.EDGE_SEARCHES);
        indexOf.isRightOn(Samples.EDGE_SEARCHES);
    }
}
