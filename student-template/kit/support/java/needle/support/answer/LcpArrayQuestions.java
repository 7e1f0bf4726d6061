package needle.support.answer;

import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;

/** The method that builds the LCP array. */
public final class LcpArrayQuestions {
    public static final Question BUILD =
            new Question(Kind.OTHER, "build(%1$s, sa)", input -> input.suffixes().lcp(), Input.ofText("banana"))
                    .withExamples(SuffixSorting.sorted(Input.ofText("mississippi")));

    private LcpArrayQuestions() {
    }
}
