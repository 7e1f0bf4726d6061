package needle.hidden;

import needle.inputs.Edges;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.LcpArray;
import needle.support.Subject;
import needle.support.answer.LcpArrayQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LcpArrayHiddenTest {
    private final Subject build =
            Subject.of(LcpArrayQuestions.BUILD, call -> LcpArray.build(call.string(), call.suffixArray()));

    @Test
    @Tag("answers")
    void buildsTheArrayOfEveryShortText() {
        build.isRightOn(Exhaustive.TEXTS);
    }

    @Test
    @Tag("answers")
    void buildsTheArrayOfRandomAndRepetitiveTexts() {
        build.isRightOn(Seeded.current().texts());
    }

    @Test
    @Tag("edge-cases")
    void treatsNoCharacterAsSpecial() {
        build.isRightOn(Edges.TEXTS);
        build.isRightOn(Seeded.current().unusualTexts());
    }

    @Test
    @Tag("worst-case")
    void staysFastOnRepetitiveTexts() {
        build.staysWithin(Budget.LINEAR_IN_TEXT, "reuse-matches",
                HardShapes.FIBONACCI_TEXT, HardShapes.THUE_MORSE_TEXT, HardShapes.LONG_PLATEAU_TEXT);
    }
}
