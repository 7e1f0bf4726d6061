package needle.support.work;

import java.util.List;
import java.util.OptionalLong;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.search.Hashing;
import needle.support.answer.Answer;
import needle.support.answer.Positions;
import needle.support.answer.Solution;
import needle.support.explain.Explanation;
import needle.support.explain.SlowCauses;
import needle.support.input.Input;
import needle.support.text.Messages;
import needle.support.text.Show;

/**
 * Tells a search by hashes from any other, whether or not it copies the text. It alone pays about m steps more for a
 * window that is the pattern than for one that differs in the first character, or in the last.
 */
public final class HitComparison {
    private static final Hashing HASHING = new Hashing('\0', 31, 101);
    private static final String MIDDLE = "a".repeat(2000);
    private static final Input MATCH = Input.of("xb" + MIDDLE + "cx", "b" + MIDDLE + "c").hashedBy(HASHING);
    /** The window differs in the middle by a multiple of the modulus. */
    private static final Input SPURIOUS_HIT =
            Input.of("x" + "a".repeat(40) + "n" + "a".repeat(40) + "x", "a".repeat(81))
                    .hashedBy(new Hashing('\0', 10, 'n' - 'a'));
    /** Far less than any comparison of the window costs, and far more than reporting it does. */
    private static final int LEAST_STEPS = MATCH.m() / 16;

    private HitComparison() {
    }

    /** A search that misses the match, or is fooled by a hit, does go by hashes. Other groups punish those slips. */
    public static void require(Solution solution) {
        // A search for the first match stops there, so no window may follow it: hashing one could cost as much.
        boolean stops = solution.question().expected(MATCH) instanceof Answer.Single;
        Input match = stops ? MATCH.withText("xx" + MATCH.pattern()) : MATCH;
        if (!solution.run(match).passed()) {
            return;
        }
        OptionalLong onMatch = SlowCauses.steps(solution, match, Judge.DEFAULT_STEPS);
        for (String pattern : List.of("d" + MIDDLE + "c", "b" + MIDDLE + "d")) {
            Input miss = match.with(match.text(), pattern);
            OptionalLong onMiss = SlowCauses.steps(solution, miss, Judge.DEFAULT_STEPS);
            if (onMatch.isPresent() && onMiss.isPresent() && onMatch.getAsLong() - onMiss.getAsLong() < LEAST_STEPS
                    && !isFooled(solution)) {
                throw new Failure(Verdict.WRONG_ALGORITHM, Judge.translated(() ->
                        Explanation.call(solution.question(), match) + "\n" + Messages.get("steps.not-compared",
                                onMatch.getAsLong(), Show.string(pattern), onMiss.getAsLong())))
                        .withHint(Messages.hint("compare-the-hit"));
            }
        }
    }

    private static boolean isFooled(Solution solution) {
        return Positions.of(solution.run(SPURIOUS_HIT)).filter(found -> found.reported().contains(1)).isPresent();
    }
}
