package needle.tests;

import needle.search.Sunday;
import needle.support.Subject;
import needle.support.answer.SearchQuestions;
import needle.support.answer.SundayQuestions;
import needle.support.input.Cases;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SundayTest {
    private final Subject findAll =
            Subject.of(SearchQuestions.FIND_ALL, call -> Sunday.findAll(call.text(), call.pattern()));
    private final Subject indexOf =
            Subject.of(SearchQuestions.INDEX_OF, call -> Sunday.indexOf(call.text(), call.pattern()));
    private final Subject shiftTable =
            Subject.of(SundayQuestions.SHIFT_TABLE, call -> Sunday.shiftTable(call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        findAll.example("[0, 2, 4]", () -> Sunday.findAll("abababa", "aba"));
        indexOf.example("1", () -> Sunday.indexOf("abababa", "bab"));
        indexOf.example("-1", () -> Sunday.indexOf("abababa", "abb"));
    }

    @Test
    @Tag("tables")
    void buildsTheShiftTable() {
        shiftTable.example("{a=2, b=3, d=1}", () -> Sunday.shiftTable("abbad"));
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
        findAll.follows(ReadingRule.SUNDAY_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
        indexOf.follows(ReadingRule.SUNDAY_STOPS, Shapes.NO_COMMON_LETTER, Shapes.UNIQUE_ENDING);
    }
}
