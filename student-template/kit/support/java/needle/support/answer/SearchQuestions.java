package needle.support.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import needle.support.answer.Question.Kind;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Samples;

/** The two methods of every search along the text. */
public final class SearchQuestions {
    public static final Question INDEX_OF =
            search("indexOf(%1$s, %2$s)", SearchQuestions::firstMatch, Samples.SINGLE_MATCHES, Cause.UNKNOWN)
                    .withExamples(Input.of("abababa", "bab"), Input.of("abababa", "abb"));
    public static final Question FIND_ALL =
            search("findAll(%1$s, %2$s)", SearchQuestions::matches, Samples.SINGLE_MATCHES, Cause.UNKNOWN)
                    .withExamples(Input.of("abababa", "aba"));

    private SearchQuestions() {
    }

    static Question search(String template, Function<Input, Object> definition, Cases sample, Cause cause) {
        return new Question(Kind.MATCHES, template, definition, sample.inputs().get(0)).withSample(sample)
                .withMistakes(Mistakes.of(cause).tolerating(RoughMatches::showSearch));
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
