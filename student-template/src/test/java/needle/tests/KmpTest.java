package needle.tests;

import needle.search.Kmp;
import needle.support.Subject;
import needle.support.answer.KmpQuestions;
import needle.support.answer.SearchQuestions;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KmpTest {
    private final Subject findAll =
            Subject.of(SearchQuestions.FIND_ALL, call -> Kmp.findAll(call.text(), call.pattern()));
    private final Subject indexOf =
            Subject.of(SearchQuestions.INDEX_OF, call -> Kmp.indexOf(call.text(), call.pattern()));
    private final Subject next = Subject.of(KmpQuestions.NEXT, call -> Kmp.next(call.pattern()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        findAll.example("[0, 2, 4]", () -> Kmp.findAll("abababa", "aba"));
        indexOf.example("1", () -> Kmp.indexOf("abababa", "bab"));
        indexOf.example("-1", () -> Kmp.indexOf("abababa", "abb"));
    }

    @Test
    @Tag("tables")
    void buildsTheNextTable() {
        next.example("[-1, -1, 0, 1, 2, -1, 0]", () -> Kmp.next("ababaca"));
        next.isRightOn(Samples.SHORT_PATTERNS);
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
    @Tag("worst-case")
    void makesOnePassOverTheText() {
        findAll.staysWithin(Budget.ONE_PASS, "keep-the-border", Shapes.LATE_MISMATCH);
        indexOf.staysWithin(Budget.ONE_PASS, "keep-the-border", Shapes.LATE_MISMATCH);
        findAll.follows(ReadingRule.NEVER_BACK, Shapes.LATE_MISMATCH);
        indexOf.follows(ReadingRule.NEVER_BACK, Shapes.LATE_MISMATCH);
    }

    @Test
    @Tag("worst-case")
    void takesLinearSteps() {
        next.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
        findAll.staysWithin(Budget.LINEAR_SEARCH, "keep-the-border", Shapes.MATCHES_EVERYWHERE);
        indexOf.staysWithin(Budget.LINEAR_SEARCH, "keep-the-border", Shapes.MATCHES_EVERYWHERE);
    }
}
