package needle.support.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;

/** The method that builds the LCP array. */
public final class LcpArrayQuestions {
    public static final Question BUILD =
            new Question(Kind.OTHER, "build(%1$s, sa)", input -> input.suffixes().lcp(), Input.ofText("bananas"))
                    .withExamples(SuffixSorting.sorted(Input.ofText("mississippi")))
                    .withMistakes(Mistakes.of(LcpArrayQuestions::cause,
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

    private static Optional<String> cause(Outcome failed, Probe probe) {
        if (failed.wrongEntries().length == 0) {
            return Optional.empty();
        }
        List<Outcome> outcomes = Stream.concat(Stream.of(failed), Stream.of("mississippi", "bananas", "abaababaabb")
                .flatMap(text -> probe.run(Input.ofText(text)).stream())).toList();
        return Cause.when("carried-too-much", () -> allErrors(outcomes, error -> error > 0)
                && probe.passes(Input.ofText("dbeac")))
                .or(() -> Cause.when("stops-early", () -> allErrors(outcomes, error -> error == -1)
                        && probe.passesAll(outcomes.stream().map(each -> Input.ofText(each.input().text() + "!")))));
    }

    /** An error is an entry minus what it should be. */
    private static boolean allErrors(List<Outcome> outcomes, IntPredicate test) {
        return outcomes.stream().allMatch(each -> Arrays.stream(each.wrongEntries())
                .map(rank -> each.actualNumbers()[rank] - each.expectedNumbers()[rank]).allMatch(test));
    }
}
