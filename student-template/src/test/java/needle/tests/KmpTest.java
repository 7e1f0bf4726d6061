package needle.tests;

import needle.search.Kmp;
import needle.support.Searcher;
import needle.support.SearcherBasics;
import needle.support.Subject;
import needle.support.answer.Questions;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KmpTest extends SearcherBasics {
    private final Subject next = Subject.of(Questions.NEXT, call -> Kmp.next(call.pattern()));

    KmpTest() {
        super(Searcher.of(Kmp::indexOf, Kmp::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheNextTable() {
        next.gives(Input.ofPattern("ababaca"), "[-1, -1, 0, 1, 2, -1, 0]");
        next.isRightOn(Samples.SHORT_PATTERNS);
    }

    @Test
    @Tag("worst-case")
    void makesOnePassOverTheText() {
        search.staysWithin(Budget.ONE_PASS, "keep-the-border", Shapes.LATE_MISMATCH);
        search.follows(ReadingRule.NEVER_BACK, Shapes.LATE_MISMATCH);
    }

    @Test
    @Tag("worst-case")
    void takesLinearSteps() {
        next.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches", Shapes.ONE_LETTER_PATTERN);
        search.staysWithin(Budget.LINEAR_SEARCH, "keep-the-border", Shapes.MATCHES_EVERYWHERE);
    }
}
