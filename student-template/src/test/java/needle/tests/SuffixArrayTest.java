package needle.tests;

import needle.search.SuffixArray;
import needle.support.Subject;
import needle.support.answer.SuffixArrayQuestions;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SuffixArrayTest {
    private final Subject build = Subject.of(SuffixArrayQuestions.BUILD, call -> SuffixArray.build(call.string()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        build.example("[10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2]", () -> SuffixArray.build("mississippi"));
    }

    @Test
    @Tag("answers")
    void buildsTheArrayOfShortTexts() {
        build.isRightOn(Samples.SHORT_TEXTS);
    }

    @Test
    @Tag("edge-cases")
    void handlesAnyLengthAndAnyCharacter() {
        build.isRightOn(Samples.EDGE_TEXTS);
    }

    @Test
    @Tag("worst-case")
    void staysFastOnOneRepeatedLetter() {
        build.staysWithin(Budget.SUFFIX_SORTING, "compare-ranks", Shapes.LONG_RUN_AND_END);
    }
}
