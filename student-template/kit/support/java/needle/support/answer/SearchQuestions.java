package needle.support.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The two methods of every search along the text. */
public final class SearchQuestions {
    static final Input SAMPLE = Input.of("abababa", "bab");

    public static final Question INDEX_OF =
            new Question(Kind.MATCHES, "indexOf(%1$s, %2$s)", SearchQuestions::firstMatch, SAMPLE)
                    .withExamples(SAMPLE, Input.of("abababa", "abb"));
    public static final Question FIND_ALL =
            new Question(Kind.MATCHES, "findAll(%1$s, %2$s)", SearchQuestions::matches, SAMPLE)
                    .withExamples(Input.of("abababa", "aba"));

    private SearchQuestions() {
    }

    public static List<Integer> matches(Input input) {
        char[] text = input.text().toCharArray();
        char[] pattern = input.pattern().toCharArray();
        List<Integer> matches = new ArrayList<>();
        for (int at = 0; at + pattern.length <= text.length; at++) {
            if (Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length)) {
                matches.add(at);
            }
        }
        return matches;
    }

    public static int firstMatch(Input input) {
        List<Integer> matches = matches(input);
        return matches.isEmpty() ? -1 : matches.get(0);
    }
}
