package needle.support.answer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The tables of Boyer-Moore. */
public final class BoyerMooreQuestions {
    private static final Input SAMPLE = Input.ofPattern("abaab");
    private static final Input EXAMPLE = Input.ofPattern("GCAGAGAG");

    public static final Question BAD_CHARACTERS = ShiftTables.question("badCharacterTable(%2$s)",
            input -> ShiftTables.distances(input.pattern(), input.m() - 1), EXAMPLE.pattern());
    public static final Question SUFFIX_LENGTHS =
            new Question(Kind.OTHER, "suffixLengths(%2$s)", BoyerMooreQuestions::suffixLengths, SAMPLE)
                    .withExamples(EXAMPLE)
                    .withMistakes(Mistakes.of(Cause.UNKNOWN, new Variant("whole-pattern",
                            input -> Arrays.copyOf(Arrays.copyOf(suffixLengths(input), input.m() - 1), input.m()))));
    public static final Question GOOD_SUFFIX_SHIFTS =
            new Question(Kind.OTHER, "goodSuffixShifts(%2$s)", BoyerMooreQuestions::goodSuffixShifts, SAMPLE)
                    .withExamples(EXAMPLE, Input.ofPattern("baba"))
                    .withMistakes(Mistakes.of(BoyerMooreQuestions::ofGoodSuffixShifts,
                            new Variant("weak-rule", input -> shifts(input, false))));

    private BoyerMooreQuestions() {
    }

    public static int[] suffixLengths(Input input) {
        int m = input.m();
        char[] reversed = new char[m];
        for (int i = 0; i < m; i++) {
            reversed[m - 1 - i] = input.pattern().charAt(i);
        }
        return IntStream.range(0, m)
                .map(i -> i == m - 1 ? m : Arrays.mismatch(reversed, m - 1 - i, m, reversed, 0, m)).toArray();
    }

    public static int[] goodSuffixShifts(Input input) {
        return shifts(input, true);
    }

    /** Which of the rule's two cases do the wrong entries belong to? A shift above j moves the start past j. */
    private static Optional<String> ofGoodSuffixShifts(Outcome failed, Probe probe) {
        List<Outcome> outcomes = Stream.concat(Stream.of(failed), Stream.of("baba", "abcabcab", "cabxabyab", "aabaa")
                .flatMap(pattern -> probe.run(Input.ofPattern(pattern)).stream())).toList();
        return failed.wrongEntries().length == 0 ? Optional.empty()
                : Cause.when("prefix-case", () -> outcomes.stream().allMatch(each ->
                        Arrays.stream(each.wrongEntries()).allMatch(j -> each.expectedNumbers()[j] > j)))
                .or(() -> Cause.when("nearest-copy", () -> outcomes.stream().allMatch(each ->
                        Arrays.stream(each.wrongEntries()).allMatch(j -> each.expectedNumbers()[j] <= j + 1
                                && each.actualNumbers()[j] > each.expectedNumbers()[j]))));
    }

    private static int[] shifts(Input input, boolean strong) {
        char[] pattern = input.pattern().toCharArray();
        int m = pattern.length;
        return IntStream.range(0, m).map(j -> {
            for (int shift = 1; ; shift++) {
                if (strong && j >= shift && pattern[j - shift] == pattern[j]) {
                    continue;
                }
                int from = Math.max(j + 1, shift);
                if (Arrays.equals(pattern, from, m, pattern, from - shift, m - shift)) {
                    return shift;
                }
            }
        }).toArray();
    }
}
