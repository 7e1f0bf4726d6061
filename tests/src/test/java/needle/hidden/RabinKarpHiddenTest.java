package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Collisions;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.RabinKarp;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.RabinKarpQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RabinKarpHiddenTest extends SearcherContract {
    private final Subject windowHashes = Subject.of(RabinKarpQuestions.WINDOW_HASHES,
            call -> RabinKarp.windowHashes(call.text(), call.pattern().length(), call.hashing()));
    private final Subject spuriousHits = Subject.of(RabinKarpQuestions.SPURIOUS_HITS,
            call -> RabinKarp.spuriousHits(call.text(), call.pattern(), call.hashing()));

    RabinKarpHiddenTest() {
        super(Searcher.hashed(
                call -> RabinKarp.indexOf(call.text(), call.pattern(), call.hashing()),
                call -> RabinKarp.findAll(call.text(), call.pattern(), call.hashing())));
    }

    @Test
    @Tag("tables")
    void hashesWindowsUnderAnyBaseAndModulus() {
        windowHashes.isRightOn(Seeded.current().hashedSearches());
    }

    @Test
    @Tag("edge-cases")
    void searchesUnderAnyBaseAndModulus() {
        search.isRightOn(Seeded.current().hashedSearches());
    }

    @Test
    @Tag("edge-cases")
    void handlesTextsWithOneWindowOrNone() {
        windowHashes.isRightOn(Seeded.current().hashedEdges());
        spuriousHits.isRightOn(Seeded.current().hashedEdges());
        search.isRightOn(Seeded.current().hashedEdges());
    }

    @Test
    @Tag("collisions")
    void listsEverySpuriousHit() {
        spuriousHits.isRightOn(Seeded.current().collisions());
        spuriousHits.isRightOn(Collisions.AGAINST_LOOSE_COMPARISON);
        spuriousHits.isRightOn(Seeded.current().hashedSearches());
    }

    @Test
    @Tag("collisions")
    void discardsConstructedCollisions() {
        search.isRightOn(Seeded.current().collisions());
        search.isRightOn(Collisions.AGAINST_LOOSE_COMPARISON);
    }

    @Test
    @Tag("worst-case")
    void comparesOnlyWhereHashesAreEqual() {
        search.staysWithin(Budget.LINEAR_SEARCH, "compare-on-hit",
                HardShapes.HASHED_EARLY_MISMATCH, HardShapes.HASHED_MIDDLE_MISMATCH);
        spuriousHits.staysWithin(Budget.LINEAR_SEARCH, "compare-on-hit", HardShapes.HASHED_MIDDLE_MISMATCH);
    }
}
