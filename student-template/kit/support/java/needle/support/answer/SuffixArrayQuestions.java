package needle.support.answer;

import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;

/** The method that sorts suffixes. */
public final class SuffixArrayQuestions {
    public static final Question BUILD =
            new Question(Kind.SUFFIX_ORDER, "build(%1$s)", input -> input.suffixes().array(), Input.ofText("banana"))
                    .withExamples(SuffixSorting.sorted(Input.ofText("mississippi")));

    private SuffixArrayQuestions() {
    }
}
