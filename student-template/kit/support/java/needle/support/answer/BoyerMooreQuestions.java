package needle.support.answer;

import java.util.Arrays;
import java.util.stream.IntStream;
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
                    .withExamples(EXAMPLE);
    public static final Question GOOD_SUFFIX_SHIFTS =
            new Question(Kind.OTHER, "goodSuffixShifts(%2$s)", BoyerMooreQuestions::goodSuffixShifts, SAMPLE)
                    .withExamples(EXAMPLE, Input.ofPattern("baba"));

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
        char[] pattern = input.pattern().toCharArray();
        int m = pattern.length;
        return IntStream.range(0, m).map(j -> {
            for (int shift = 1; ; shift++) {
                if (j >= shift && pattern[j - shift] == pattern[j]) {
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
