package needle.support.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import needle.support.answer.Question.Kind;
import needle.support.input.Input;

/** The table of Knuth-Morris-Pratt. */
public final class KmpQuestions {
    public static final Question NEXT =
            new Question(Kind.BORDERS, "next(%2$s)", KmpQuestions::next, Input.ofPattern("abaab"))
                    .withExamples(Input.ofPattern("ababaca"))
                    .withMistakes(new Mistakes(variants(), KmpQuestions::fallsBackWrongly,
                            outcome -> outcome.actualNumbers().length >= outcome.input().m()));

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

    /** Books differ in three things: indices or lengths, the place of an entry, and whether the table is optimised. */
    private static List<Variant> variants() {
        List<Variant> variants = new ArrayList<>();
        variants.add(new Variant("border-lengths", input -> Variant.plus(next(input), 1)));
        addMoved(variants, "moved-table", KmpQuestions::next);
        variants.add(new Variant("optimised-table", KmpQuestions::optimised));
        variants.add(new Variant("optimised-table", input -> Variant.plus(optimised(input), 1)));
        addMoved(variants, "optimised-table", KmpQuestions::optimisedFromBelow);
        return variants;
    }

    private static void addMoved(List<Variant> variants, String hint, Function<Input, int[]> table) {
        for (int more : new int[] {0, 1}) {
            // The first entry, and what is added to the others, in the books that count from -1, from 0 and from 1.
            for (int[] form : new int[][] {{-1, 0}, {-1, 1}, {0, 1}, {0, 2}}) {
                variants.add(new Variant(hint, input -> Arrays.copyOf(
                        Variant.prepend(form[0], Variant.plus(table.apply(input), form[1])), input.m() + more)));
            }
        }
    }

    private static int[] optimised(Input input) {
        return Arrays.stream(optimisedFromBelow(input)).map(last -> Math.max(last, -1)).toArray();
    }

    /** Skips each border that is followed by the character that has just failed. If even the empty one is: -2. */
    private static int[] optimisedFromBelow(Input input) {
        String pattern = input.pattern();
        int[] table = next(input);
        for (int i = 0; i + 1 < table.length; i++) {
            if (pattern.charAt(table[i] + 1) == pattern.charAt(i + 1)) {
                table[i] = table[i] < 0 ? -2 : table[table[i]];
            }
        }
        return table;
    }

    private static Optional<String> fallsBackWrongly(Outcome failed, Probe probe) {
        int[] right = failed.expectedNumbers();
        return Cause.when("border-chain", () -> Arrays.stream(failed.wrongEntries()).limit(1)
                .anyMatch(i -> i > 0 && right[i - 1] >= 0 && right[i] != right[i - 1] + 1))
                .or(() -> Cause.when("no-first-border", () -> Arrays.stream(failed.wrongEntries()).anyMatch(i -> i == 0)
                        && probe.run(Input.ofPattern("abcab")).map(Outcome::actualNumbers)
                                .filter(table -> Arrays.stream(table).distinct().count() > 1).isPresent()));
    }
}
