package needle.hidden;

import needle.inputs.Edges;
import needle.inputs.Exhaustive;
import needle.inputs.HardShapes;
import needle.inputs.Seeded;
import needle.search.SuffixArray;
import needle.support.Subject;
import needle.support.answer.SuffixArrayQuestions;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SuffixArrayHiddenTest {
    private final Subject build = Subject.of(SuffixArrayQuestions.BUILD, call -> SuffixArray.build(call.string()));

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
        build.staysWithin(Budget.SUFFIX_SORTING, "compare-ranks",
                HardShapes.FIBONACCI_TEXT, HardShapes.THUE_MORSE_TEXT, HardShapes.LONG_PLATEAU_TEXT);
    }

    @Test
    @Tag("worst-case")
    void sortsALongRandomText() {
        build.staysWithin(Budget.SUFFIX_SORTING, "compare-ranks", Seeded.current().manyClasses());
    }
}
