package needle.support.explain;

import java.util.Objects;
import java.util.Optional;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.support.answer.Answer;
import needle.support.answer.FailedCall;
import needle.support.answer.Outcome;
import needle.support.answer.Probe;
import needle.support.answer.Question;
import needle.support.answer.Solution;
import needle.support.input.Input;
import needle.support.text.Columns;
import needle.support.text.Messages;
import needle.support.text.Show;

/** Writes the failure that the student reads. */
public final class Explanation {
    private static final int CALL_COLUMNS = 86;
    /** A test that has already taken this many steps shows its failure as it is. */
    private static final long STEPS_WORTH_EXPLAINING = 100_000_000;

    private Explanation() {
    }

    /** Shrinks the input first, and looks for the cause. */
    public static Failure of(Solution solution, Outcome failed) {
        Question question = solution.question();
        boolean stopped = failed.verdict() == Verdict.TOO_SLOW || failed.verdict() == Verdict.MEMORY_LIMIT;
        if (stopped && failed.failure().hint().isEmpty()) {
            Failure failure = asItIs(question, failed);
            return SlowCauses.likeliest(solution, failed, Judge.DEFAULT_STEPS)
                    .map(hint -> asTooSlow(failure).withHint(Messages.hint(hint))).orElse(failure);
        }
        if (!Probe.isCheap(failed) || Judge.stepsInTest() > STEPS_WORTH_EXPLAINING) {
            return asItIs(question, failed);
        }
        Outcome repeated = solution.run(failed.input());
        if (!endAlike(failed, repeated)) {
            return unsteady(question, failed, repeated);
        }
        Outcome smallest = Shrinker.shrink(new Probe(solution), failed);
        Optional<String> cause = new Causes(question, new Probe(solution), smallest).likeliest();
        // The student is shown what the last call printed, so the last call has to be this one.
        repeated = solution.run(smallest.input());
        if (!endAlike(smallest, repeated)) {
            Failure failure = unsteady(question, smallest, repeated);
            return cause.filter("stale-state"::equals).map(Messages::hint).map(failure::withHint).orElse(failure);
        }
        Failure failure = asItIs(question, smallest);
        return cause.map(Messages::hint).map(failure::withHint).orElse(failure);
    }

    /** A table too large to make is, once that is known to be the cause, just more steps than the budget has. */
    private static Failure asTooSlow(Failure stopped) {
        Failure slow = new Failure(Verdict.TOO_SLOW, stopped.wording()).about(stopped.topic().orElse(null));
        return stopped.location().map(slow::at).orElse(slow);
    }

    /** Shows the very call that failed, with no hint. */
    public static Failure asItIs(Question question, Outcome failed) {
        if (failed.verdict() == Verdict.NOT_IMPLEMENTED) {
            return failed.failure();
        }
        Translated details = Judge.translated(() -> details(question, failed));
        Failure failure = failed.failure() == null ? new Failure(Verdict.WRONG_ANSWER, details)
                : failed.failure().withDetails(details);
        return failure.about(new FailedCall(question, failed.input()));
    }

    private static String details(Question question, Outcome failed) {
        Columns rows = call(question, failed.input());
        if (failed.failure() != null) {
            rows.row(Messages.get("label.expected"), failed.expected().show(0));
            return rows + "\n" + failed.failure().details();
        }
        Difference difference = Difference.of(question.kind(), failed);
        rows.row(Messages.get("label.expected"), failed.expected().show(difference.index()));
        rows.row(Messages.get("label.actual"), failed.actual().show(difference.index()));
        return (rows + "\n" + difference.words()).stripTrailing();
    }

    /** The call and its arguments, as labelled rows. */
    public static Columns call(Question question, Input input) {
        Columns rows = new Columns(2);
        String call = question.call(input);
        boolean fits = Columns.width(call) <= CALL_COLUMNS && !call.contains("…");
        rows.row(Messages.get("label.call"), fits ? call : question.call(input, "text", "pattern"));
        if (!fits && question.takesText()) {
            rows.row("", "text = " + Show.string(input.text()) + "  (n = " + input.n() + ")");
        }
        if (!fits && question.takesPattern()) {
            rows.row("", "pattern = " + Show.string(input.pattern()) + "  (m = " + input.m() + ")");
        }
        if (question.takes("sa")) {
            rows.row("", "sa = " + new Answer.Numbers(input.suffixes().array()).show(0));
        }
        if (question.takes("lcp")) {
            rows.row("", "lcp = " + new Answer.Numbers(input.suffixes().lcp()).show(0));
        }
        return rows;
    }

    /** Chance can do this too, so only an answer that keeps growing is put down to a static field. */
    private static Failure unsteady(Question question, Outcome first, Outcome second) {
        Failure plain = asItIs(question, first);
        Failure failure = plain.withDetails(
                Judge.translated(() -> plain.details() + "\n" + Messages.get("differs.when-repeated")));
        boolean grows = first.actual() instanceof Answer.Numbers before
                && second.actual() instanceof Answer.Numbers after && after.values().length > before.values().length;
        return grows ? failure.withHint(Messages.hint("stale-state")) : failure;
    }

    private static boolean endAlike(Outcome first, Outcome second) {
        return second.verdict() == first.verdict() && Objects.equals(second.actual(), first.actual());
    }
}
