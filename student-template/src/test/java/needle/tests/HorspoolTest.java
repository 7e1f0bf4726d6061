package needle.tests;

import needle.search.Horspool;
import needle.support.Subject;
import needle.support.answer.HorspoolQuestions;
import needle.support.answer.SearchQuestions;
import needle.support.input.Cases;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HorspoolTest {
    private final Subject findAll =
            Subject.of(SearchQuestions.FIND_ALL, call -> Horspool.findAll(call.text(), call.pattern()));
    private final Subject indexOf =
            Subject.of(SearchQuestions.INDEX_OF, call -> Horspool.indexOf(call.text(), call.pattern()));
    private final Subject shiftTable =
            Subject.of(HorspoolQuestions.SHIFT_TABLE, call -> Horspool.shiftTable(call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        findAll.example("[0, 2, 4]", () -> Horspool.findAll("abababa", "aba"));
        indexOf.example("1", () -> Horspool.indexOf("abababa", "bab"));
        indexOf.example("-1", () -> Horspool.indexOf("abababa", "abb"));
    }

    @Test
    @Tag("tables")
    void buildsTheShiftTable() {
        shiftTable.example("{a=1, b=2}", () -> Horspool.shiftTable("abbad"));
        shiftTable.isRightOn(Samples.SHORT_PATTERNS);
        shiftTable.isRightOn(Cases.patterns("колокол", "海底捞针"));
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

    @Test
    @Tag("skipping")
    void skipsMostOfTheText() {
        findAll.staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER);
        indexOf.staysWithin(Budget.SKIPPING, "use-the-shift", Shapes.NO_COMMON_LETTER);
    }

    @Test
    @Tag("skipping")
    void stopsWhereItsRuleSays() {
        findAll.follows(ReadingRule.HORSPOOL_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
        indexOf.follows(ReadingRule.HORSPOOL_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
    }
}
