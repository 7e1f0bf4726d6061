package needle.support.answer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;

/** The method that builds the LCP array. */
public final class LcpArrayQuestions {
    public static final Question BUILD =
            new Question(Kind.OTHER, "build(%1$s, sa)", input -> input.suffixes().lcp(), Input.ofText("bananas"))
                    .withExamples(SuffixSorting.sorted(Input.ofText("mississippi")))
                    .withMistakes(Mistakes.of(LcpArrayQuestions::carriesTooMuch,
                            new Variant("next-rank", LcpArrayQuestions::withoutFirst),
                            new Variant("next-rank", input -> endingIn(0, input)),
                            new Variant("next-rank", input -> endingIn(-1, input)),
                            new Variant("first-entry", input -> Variant.prepend(-1, withoutFirst(input))),
                            new Variant("stored-by-position", LcpArrayQuestions::byPosition)));

    private LcpArrayQuestions() {
    }

    private static int[] withoutFirst(Input input) {
        return Arrays.stream(input.suffixes().lcp()).skip(1).toArray();
    }

    private static int[] endingIn(int last, Input input) {
        return IntStream.concat(Arrays.stream(withoutFirst(input)), IntStream.of(last)).limit(input.n()).toArray();
    }

    private static int[] byPosition(Input input) {
        int[] byRank = input.suffixes().lcp();
        int[] lengths = new int[input.n()];
        IntStream.range(0, input.n()).forEach(rank -> lengths[input.suffixes().start(rank)] = byRank[rank]);
        return lengths;
    }

    /** Entries are only ever too large, and none is when no two suffixes share anything that could be carried. */
    private static Optional<String> carriesTooMuch(Outcome failed, Probe probe) {
        return Cause.when("carried-too-much", () -> failed.wrongEntries().length > 0
                && Arrays.stream(failed.wrongEntries())
                        .allMatch(rank -> failed.actualNumbers()[rank] > failed.expectedNumbers()[rank])
                && probe.passes(Input.ofText("dbeac")));
    }
}
