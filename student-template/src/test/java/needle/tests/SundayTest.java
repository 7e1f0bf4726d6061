package needle.tests;

import needle.search.Sunday;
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

class SundayTest extends SearcherBasics {
    private final Subject shiftTable = Subject.of(Questions.SUNDAY_SHIFTS, call -> Sunday.shiftTable(call.pattern()));

    SundayTest() {
        super(Searcher.of(Sunday::indexOf, Sunday::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheShiftTable() {
        shiftTable.gives(Input.ofPattern("abbad"), "{a=2, b=3, d=1}");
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
        search.follows(ReadingRule.SUNDAY_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
    }
}
