package needle.tests;

import needle.search.LcpArray;
import needle.support.Subject;
import needle.support.answer.LcpArrayQuestions;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LcpArrayTest {
    private final Subject build =
            Subject.of(LcpArrayQuestions.BUILD, call -> LcpArray.build(call.string(), call.suffixArray()));

    @Test
    @Tag("answers")
    void answersAsInTheStatement() {
        int[] sa = {10, 7, 4, 1, 0, 9, 8, 6, 3, 5, 2};
        build.example("[0, 1, 1, 4, 0, 0, 1, 0, 2, 1, 3]", () -> LcpArray.build("mississippi", sa));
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
        build.staysWithin(Budget.LINEAR_IN_TEXT, "reuse-matches", Shapes.RUN_AND_END);
    }
}
