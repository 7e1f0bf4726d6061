package needle.tests;

import needle.search.Hashing;
import needle.search.RabinKarp;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.Questions;
import needle.support.input.Cases;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RabinKarpTest {
    private final Subject windowHashes = Subject.of(Questions.WINDOW_HASHES,
            call -> RabinKarp.windowHashes(call.text(), call.pattern().length(), call.hashing()));
    private final Subject spuriousHits = Subject.of(Questions.SPURIOUS_HITS,
            call -> RabinKarp.spuriousHits(call.text(), call.pattern(), call.hashing()));
    private final Searcher search = Searcher.hashed(
            call -> RabinKarp.indexOf(call.text(), call.pattern(), call.hashing()),
            call -> RabinKarp.findAll(call.text(), call.pattern(), call.hashing()));

    @Test
    @Tag("tables")
    void addsUpTheHashOfEachWindow() {
        windowHashes.gives(Questions.DIGITS, "[8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11]");
        windowHashes.isRightOn(Samples.EDGE_SEARCHES.hashedBy(new Hashing('a', 256, 101)));
        windowHashes.isRightOn(Samples.EDGE_SEARCHES.hashedBy(new Hashing('\0', 2_000_000_000, Integer.MAX_VALUE)));
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        search.isRightOn(Samples.SHORT_SEARCHES);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        search.isRightOn(Samples.EDGE_SEARCHES);
    }

    @Test
    @Tag("collisions")
    void isNotFooledByAFalseHit() {
        search.findAll().gives(Questions.DIGITS, "[6]");
        search.indexOf().gives(Questions.DIGITS, "6");
        search.isRightOn(Cases.of(Questions.DIGITS.withText("6739931415")));
        spuriousHits.gives(Questions.DIGITS, "[12]");
    }

    @Test
    @Tag("worst-case")
    void rollsTheHashInLinearSteps() {
        windowHashes.staysWithin(Budget.LINEAR_SEARCH, "roll-the-hash", Shapes.HASHED_LATE_MISMATCH);
    }

    @Test
    @Tag("worst-case")
    void searchesInLinearStepsWhenNoHashMatches() {
        search.staysWithin(Budget.LINEAR_SEARCH, "compare-on-hit", Shapes.HASHED_LATE_MISMATCH);
    }
}
