package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.Sunday;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.SundayQuestions;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SundayHiddenTest extends SearcherContract {
    private final Subject shiftTable =
            Subject.of(SundayQuestions.SHIFT_TABLE, call -> Sunday.shiftTable(call.pattern()));

    SundayHiddenTest() {
        super(Searcher.of(Sunday::indexOf, Sunday::findAll));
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
        search.follows(ReadingRule.SUNDAY_STOPS, HardShapes.ONLY_FIRST_LETTER_SHARED, Seeded.current().noMatch());
    }
}
