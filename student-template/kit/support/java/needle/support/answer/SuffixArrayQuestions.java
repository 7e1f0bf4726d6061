package needle.support.answer;

import static needle.support.answer.Cause.when;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.judge.Verdict;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;
import needle.support.input.SuffixSorting;
import needle.support.input.Words;

/** The method that sorts suffixes. */
public final class SuffixArrayQuestions {
    public static final Question BUILD =
            new Question(Kind.SUFFIX_ORDER, "build(%1$s)", SuffixArrayQuestions::starts, Input.ofText("bananas"))
                    .withExamples(SuffixSorting.sorted(Input.ofText("mississippi")))
                    .withMistakes(Mistakes.of(SuffixArrayQuestions::cause,
                            new Variant("counts-from-one", input -> Variant.plus(starts(input), 1)),
                            new Variant("keeps-sentinel", input -> Variant.prepend(input.n(), starts(input))),
                            new Variant("keeps-sentinel",
                                    input -> Variant.plus(Variant.prepend(input.n(), starts(input)), 1)),
                            new Variant("ranks-not-positions", SuffixArrayQuestions::ranks)));

    /** No short text overflows anything. */
    private static final int LONG_TEXT = 1000;
    private static final Pattern FEW_BUCKETS = Pattern.compile("for length (12[789]|25[5-7]|300)$");

    private SuffixArrayQuestions() {
    }

    private static int[] starts(Input input) {
        return input.suffixes().array();
    }

    private static int[] ranks(Input input) {
        int[] ranks = new int[input.n()];
        IntStream.range(0, input.n()).forEach(rank -> ranks[input.suffixes().start(rank)] = rank);
        return ranks;
    }

    private static Optional<String> cause(Outcome failed, Probe probe) {
        Input input = failed.input();
        if (failed.verdict() == Verdict.RUNTIME_ERROR) {
            return when("too-few-buckets", () -> FEW_BUCKETS.matcher(failed.exception()).find());
        }
        if (input.n() > LONG_TEXT || input.text().chars().anyMatch(c -> c > Short.MAX_VALUE / 2)) {
            return when("pair-overflow", () -> failed.failure() == null
                    && probe.passes(Input.ofText(Words.periodic("abaababa", LONG_TEXT / 10))));
        }
        return when("sorts-rotations", () -> sortsRotations(probe))
                .or(() -> when("end-class", () -> takesTheEndForTheLeastLetter(input, probe)))
                .or(() -> when("shorter-first", () -> probe.fails(Input.ofText("aa")) && probe.passesAll(
                        Stream.of(input.text(), "mississippi", "aaaaaaaaa").map(text -> Input.ofText(text + "!")))))
                .or(() -> when("doubling-rounds", () -> isSortedByFirstCharacter(failed)
                        && probe.passes(Input.ofText("dbeac"))));
    }

    private static boolean sortsRotations(Probe probe) {
        return Stream.of("bab", "abaa", "cacb", "bcabc", "babbaab").allMatch(text -> probe.run(Input.ofText(text))
                .filter(outcome -> Arrays.equals(outcome.actualNumbers(), IntStream.range(0, text.length()).boxed()
                        .sorted(Comparator.comparing(at -> (text + text).substring(at, at + text.length())))
                        .mapToInt(Integer::intValue).toArray()))
                .isPresent());
    }

    /** The text ends in its least letter, and is sorted rightly once a lesser one stands in front. */
    private static boolean takesTheEndForTheLeastLetter(Input input, Probe probe) {
        int least = input.text().chars().min().orElse(0);
        return least > 0 && input.text().charAt(input.n() - 1) == least && probe.passesAll(
                Stream.of((char) (least - 1) + input.text(), "abb", "abbbb", "abbbbbbb").map(Input::ofText));
    }

    private static boolean isSortedByFirstCharacter(Outcome failed) {
        int[] order = failed.actualNumbers();
        String text = failed.input().text();
        return Arrays.equals(Arrays.stream(order).sorted().toArray(), IntStream.range(0, text.length()).toArray())
                && failed.failure() == null && text.chars().distinct().count() < text.length()
                && Arrays.equals(Arrays.stream(order).map(text::charAt).toArray(), text.chars().sorted().toArray());
    }
}
