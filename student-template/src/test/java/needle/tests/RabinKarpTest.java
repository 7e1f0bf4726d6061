package needle.tests;

import needle.search.Hashing;
import needle.search.RabinKarp;
import needle.support.Subject;
import needle.support.answer.RabinKarpQuestions;
import needle.support.input.Cases;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RabinKarpTest {
    private final Subject findAll = Subject.of(RabinKarpQuestions.FIND_ALL,
            call -> RabinKarp.findAll(call.text(), call.pattern(), call.hashing()));
    private final Subject indexOf = Subject.of(RabinKarpQuestions.INDEX_OF,
            call -> RabinKarp.indexOf(call.text(), call.pattern(), call.hashing()));
    private final Subject windowHashes = Subject.of(RabinKarpQuestions.WINDOW_HASHES,
            call -> RabinKarp.windowHashes(call.text(), call.pattern().length(), call.hashing()));
    private final Subject spuriousHits = Subject.of(RabinKarpQuestions.SPURIOUS_HITS,
            call -> RabinKarp.spuriousHits(call.text(), call.pattern(), call.hashing()));

    @Test
    @Tag("tables")
    void addsUpTheHashOfEachWindow() {
        windowHashes.example("[8, 9, 3, 11, 0, 1, 7, 8, 4, 5, 10, 11, 7, 9, 11]",
                () -> RabinKarp.windowHashes("2359023141526739921", 5, new Hashing('0', 10, 13)));
        windowHashes.isRightOn(Samples.SHORT_SEARCHES.hashedBy(new Hashing('a', 256, 101)));
        windowHashes.isRightOn(Samples.SHORT_SEARCHES.hashedBy(new Hashing('\0', 2_000_000_000, Integer.MAX_VALUE)));
    }

    @Test
    @Tag("collisions")
    void isNotFooledByAFalseHit() {
        findAll.example("[6]", () -> RabinKarp.findAll("2359023141526739921", "31415", new Hashing('0', 10, 13)));
        indexOf.example("6", () -> RabinKarp.indexOf("2359023141526739921", "31415", new Hashing('0', 10, 13)));
        spuriousHits.example("[12]",
                () -> RabinKarp.spuriousHits("2359023141526739921", "31415", new Hashing('0', 10, 13)));
        indexOf.isRightOn(Cases.of(RabinKarpQuestions.DIGITS.withText("67399314150")));
    }

    @Test
    @Tag("answers")
    void findsShortPatternsInShortTexts() {
        findAll.isRightOn(Samples.SHORT_SEARCHES.hashedBy(Shapes.MEDIUM_PRIME));
        indexOf.isRightOn(Samples.SHORT_SEARCHES.hashedBy(Shapes.MEDIUM_PRIME));
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        findAll.isRightOn(Samples.EDGE_SEARCHES.hashedBy(Shapes.LARGE_PRIME));
        indexOf.isRightOn(Samples.EDGE_SEARCHES.hashedBy(Shapes.LARGE_PRIME));
        windowHashes.isRightOn(Samples.EDGE_SEARCHES.hashedBy(Shapes.LARGE_PRIME));
    }

    @Test
    @Tag("worst-case")
    void rollsTheHashInLinearSteps() {
        windowHashes.staysWithin(Budget.LINEAR_SEARCH, "roll-the-hash", Shapes.HASHED_LATE_MISMATCH);
    }

    @Test
    @Tag("worst-case")
    void searchesInLinearStepsWhenNoHashMatches() {
        findAll.staysWithin(Budget.LINEAR_SEARCH, "compare-on-hit", Shapes.HASHED_LATE_MISMATCH);
        indexOf.staysWithin(Budget.LINEAR_SEARCH, "compare-on-hit", Shapes.HASHED_LATE_MISMATCH);
    }

    @Test
    @Tag("worst-case")
    void verifiesAHitAndNoOtherWindow() {
        findAll.comparesOnAHitOnly();
        indexOf.comparesOnAHitOnly();
    }
}
