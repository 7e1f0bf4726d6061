package needle.tests;

import needle.search.Horspool;
import needle.support.Searcher;
import needle.support.SearcherBasics;
import needle.support.Subject;
import needle.support.answer.Questions;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HorspoolTest extends SearcherBasics {
    private final Subject shiftTable =
            Subject.of(Questions.HORSPOOL_SHIFTS, call -> Horspool.shiftTable(call.pattern()));

    HorspoolTest() {
        super(Searcher.of(Horspool::indexOf, Horspool::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheShiftTable() {
        shiftTable.gives(Input.ofPattern("abbad"), "{a=1, b=2}");
        shiftTable.isRightOn(Samples.SHORT_PATTERNS);
        shiftTable.isRightOn(Cases.patterns("колокол", "海底捞针"));
    }

    @Test
    @Tag("skipping")
    void skipsMostOfTheText() {
        search.staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER);
    }

    @Test
    @Tag("skipping")
    void stopsWhereItsRuleSays() {
        search.follows(ReadingRule.HORSPOOL_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
    }
}
