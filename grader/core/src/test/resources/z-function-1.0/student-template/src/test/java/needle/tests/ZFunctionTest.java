package needle.tests;

import java.util.Arrays;
import java.util.stream.IntStream;
import needle.search.ZFunction;
import needle.support.Subject;
import needle.support.answer.Question;
import needle.support.input.Input;
import needle.support.input.Samples;
import needle.support.input.Shapes;
import needle.support.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

public class ZFunctionTest {
    public static final Subject BUILD = Subject.of(
            new Question(Question.Kind.OTHER, "build(%1$s)", ZFunctionTest::byDefinition, Input.ofText("abab")),
            call -> ZFunction.build(call.string()));

    private static int[] byDefinition(Input input) {
        char[] text = input.text().toCharArray();
        int n = text.length;
        return IntStream.range(0, n).map(i -> i == 0 ? 0 : Arrays.mismatch(text, 0, n, text, i, n)).toArray();
    }

    @Test
    @Tag("answers")
    void buildsTheArrayOfShortTexts() {
        BUILD.gives(Input.ofText("aabaa"), "[0, 1, 0, 2, 1]");
        BUILD.isRightOn(Samples.SHORT_TEXTS);
    }

    @Test
    @Tag("worst-case")
    void staysFastOnOneRepeatedLetter() {
        BUILD.staysWithin(Budget.steps("100n + 1000000"), "reuse-matches", Shapes.ONE_LETTER_TEXT);
    }
}
