package needle.support.answer;

import java.util.Arrays;
import java.util.stream.IntStream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The table of Knuth-Morris-Pratt. */
public final class KmpQuestions {
    public static final Question NEXT =
            new Question(Kind.BORDERS, "next(%2$s)", KmpQuestions::next, Input.ofPattern("abaab"))
                    .withExamples(Input.ofPattern("ababaca"));

    private KmpQuestions() {
    }

    public static int[] next(Input input) {
        char[] pattern = input.pattern().toCharArray();
        return IntStream.rangeClosed(1, pattern.length).map(end -> {
            int border = end - 1;
            while (!Arrays.equals(pattern, 0, border, pattern, end - border, end)) {
                border--;
            }
            return border - 1;
        }).toArray();
    }
}
