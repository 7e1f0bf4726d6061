package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.Horspool;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.HorspoolQuestions;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HorspoolHiddenTest extends SearcherContract {
    private final Subject shiftTable =
            Subject.of(HorspoolQuestions.SHIFT_TABLE, call -> Horspool.shiftTable(call.pattern()));

    HorspoolHiddenTest() {
        super(Searcher.of(Horspool::indexOf, Horspool::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheShiftTableOfAnyPattern() {
        shiftTable.isRightOn(Exhaustive.PATTERNS);
        shiftTable.isRightOn(Seeded.current().patterns());
    }

    @Test
    @Tag("skipping")
    void skipsByTheTableWhateverTheLetters() {
        search.staysWithin(Budget.SKIPPING, "use-the-shift",
                HardShapes.ONLY_FIRST_LETTER_SHARED, HardShapes.LETTER_ABOVE_THE_PATTERN);
        search.follows(ReadingRule.HORSPOOL_STOPS, HardShapes.ONLY_FIRST_LETTER_SHARED, Seeded.current().noMatch());
    }
}
