package needle.hidden;

import needle.contract.SearcherContract;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.Kmp;
import needle.support.Searcher;
import needle.support.Subject;
import needle.support.answer.KmpQuestions;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import needle.support.work.ReadingRule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class KmpHiddenTest extends SearcherContract {
    private final Subject next = Subject.of(KmpQuestions.NEXT, call -> Kmp.next(call.pattern()));

    KmpHiddenTest() {
        super(Searcher.of(Kmp::indexOf, Kmp::findAll));
    }

    @Test
    @Tag("tables")
    void buildsTheNextTableOfAnyPattern() {
        next.isRightOn(Exhaustive.PATTERNS);
        next.isRightOn(Seeded.current().patterns());
    }

    @Test
    @Tag("worst-case")
    void makesOnePassOverRepetitiveTexts() {
        search.staysWithin(Budget.ONE_PASS, "keep-the-border",
                Shapes.MATCHES_EVERYWHERE, HardShapes.FIBONACCI_SEARCH, HardShapes.BORDER_CHAINS);
        search.follows(ReadingRule.NEVER_BACK, HardShapes.FIBONACCI_SEARCH, HardShapes.BORDER_CHAINS);
    }

    @Test
    @Tag("worst-case")
    void takesLinearStepsOnRepetitiveInputs() {
        next.staysWithin(Budget.LINEAR_IN_PATTERN, "reuse-matches",
                HardShapes.ODD_LAST_LETTER, HardShapes.FIBONACCI_PATTERN);
        search.staysWithin(Budget.LINEAR_SEARCH, "keep-the-border",
                Shapes.LATE_MISMATCH, HardShapes.EARLY_MISMATCH, HardShapes.MIDDLE_MISMATCH,
                HardShapes.FIBONACCI_SEARCH, HardShapes.BORDER_CHAINS);
    }
}
