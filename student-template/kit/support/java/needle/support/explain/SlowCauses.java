package needle.support.explain;

import static needle.support.answer.Cause.when;

import java.util.Optional;
import java.util.OptionalLong;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.support.answer.Cause;
import needle.support.answer.Outcome;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Question.Kind;
import needle.support.answer.Solution;
import needle.support.input.Input;

/** Why a call ran out of steps or memory, where that is not simply a slower algorithm. */
public final class SlowCauses {
    /** No loop that ends spends a whole budget on an input up to this size. */
    private static final int TINY_INPUT = 40;
    /** Just under what a row of 256 entries costs. */
    private static final int STEPS_PER_ROW = 250;

    private SlowCauses() {
    }

    /** The id of a hint. {@code limit} is the budget that the call went over. */
    public static Optional<String> likeliest(Solution solution, Outcome failed, long limit) {
        Input input = failed.input();
        Question question = solution.question();
        if (input.size() <= TINY_INPUT && failed.verdict() == Verdict.TOO_SLOW) {
            Cause cause = question.kind() == Kind.SUFFIX_ORDER ? question.mistakes().cause() : Cause.UNKNOWN;
            return cause.hint(failed, new Probe(solution)).or(() -> Optional.of("endless-loop"));
        }
        if (question.kind() != Kind.MATCHES || input.hashing() != null || input.m() > input.n()) {
            return Optional.empty();
        }
        OptionalLong shorter = steps(solution, input.with("xxxxxx", "ab"), limit);
        OptionalLong longer = steps(solution, input.with("xxxxxx", "abab"), limit);
        if (shorter.isEmpty() || longer.isEmpty()) {
            return Optional.empty();
        }
        return when("table-for-each-position", () -> longer.getAsLong() - shorter.getAsLong() > 2 * STEPS_PER_ROW)
                .or(() -> when("slow-preparation", () -> failed.verdict() == Verdict.TOO_SLOW
                        && steps(solution, input.withText("x".repeat(input.m() + 1)), limit).isEmpty()));
    }

    /** Empty if the call fails or needs more than the limit. */
    public static OptionalLong steps(Solution solution, Input input, long limit) {
        return Judge.measure(limit, solution.prepare(input, input.text())::get);
    }
}
