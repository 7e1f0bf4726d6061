package needle.support.work;

import java.util.OptionalLong;
import java.util.function.Supplier;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.judge.Work;
import needle.support.answer.Answer;
import needle.support.answer.Cause;
import needle.support.answer.Mistakes;
import needle.support.answer.Outcome;
import needle.support.answer.Solution;
import needle.support.explain.Explanation;
import needle.support.explain.SlowCauses;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shape;
import needle.support.text.Messages;

/** Runs a solution on one large input, and judges its work. The answer need only show that the work was done. */
public final class Trial {
    /** A call may go this many times over its budget of reads before it is stopped, so that a count can be shown. */
    private static final int OVERDRAFT = 20;

    private final Solution solution;
    private final Shape shape;
    private final Input input;
    private final Answer expected;

    public Trial(Solution solution, Shape shape) {
        this.solution = solution;
        this.shape = shape;
        this.input = shape.full().inputs().get(0);
        this.expected = solution.question().expected(shape.full()).get(0);
    }

    /** The hint is given when the budget is exceeded and nothing points to another cause. */
    public void requireWithin(Budget budget, String hint) {
        budget.announce();
        switch (budget.unit()) {
            case STEPS -> requireSteps(budget, hint);
            case READS -> requireReads(budget, hint);
        }
    }

    public void requireOrder(ReadingRule rule) {
        CountedRun run = runCounting(Judge.DEFAULT_STEPS, Judge.DEFAULT_STEPS);
        ReadLog log = run.log();
        if (!log.wasCutOff()) {
            requireRoughAnswer(run.outcome());
        }
        if (rule.breach(input, log).isPresent()) {
            throw new Failure(Verdict.WRONG_ALGORITHM, afterCall(() -> rule.breach(input, log).orElseThrow()))
                    .withHint(Messages.hint(rule.hint()));
        }
        if (log.wasCutOff()) {
            throw new Failure(Verdict.TOO_SLOW, afterCall(() -> Messages.get("reads.stopped", Judge.DEFAULT_STEPS)))
                    .withHint(Messages.hint(rule.hint()));
        }
    }

    /** Doing nothing on a long text must not pass for being fast, so a match is put at its far end. */
    public void requireFarMatch(String hint) {
        Cases planted = shape.withMatch();
        Outcome outcome = CountedRun.of(solution, planted.inputs().get(0),
                solution.question().expected(planted).get(0), Long.MAX_VALUE, Judge.DEFAULT_STEPS).outcome();
        try {
            requireRoughAnswer(outcome);
        } catch (Failure failure) {
            boolean slow = failure.verdict() == Verdict.TOO_SLOW && failure.hint().isEmpty();
            throw slow ? failure.withHint(Messages.hint(hint)) : failure;
        }
    }

    /** Judges what comes before the call, which is the constructor. */
    public void requireNoReadsInPreparing() {
        ReadLog log = new ReadLog(0);
        try {
            solution.prepare(input, new CountingText(input.text(), log));
        } catch (Failure failure) {
            if (!log.wasCutOff() || failure.verdict() != Verdict.RUNTIME_ERROR) {
                throw Explanation.asItIs(solution.question(), new Outcome(input, expected, null, failure));
            }
        }
        if (log.wasCutOff()) {
            Failure failure = new Failure(Verdict.WRONG_ALGORITHM, afterCall(() -> Messages.get("reads.constructor")));
            throw log.copied() > 0 ? failure.withHint(Messages.hint("copied-text")) : failure;
        }
    }

    private void requireSteps(Budget budget, String hint) {
        long limit = budget.limit(input);
        Outcome outcome = runCounting(Long.MAX_VALUE, limit).outcome();
        if (outcome.verdict() == Verdict.TOO_SLOW) {
            long affordable = Math.max(limit, Judge.DEFAULT_STEPS / 4);
            Growth growth = Growth.measure(shape, smaller -> stepsOn(smaller, affordable));
            Failure failure = outcome.failure().withDetails(
                    afterCall(() -> outcome.failure().details() + "\n" + allowance(budget) + growth.describe(budget)));
            // Without a single count, the loop may be endless, and advice on speed would mislead.
            throw failure.hint().isPresent() ? failure : SlowCauses.likeliest(solution, outcome, limit)
                    .or(() -> Cause.when(hint, () -> !growth.points().isEmpty()))
                    .map(Messages::hint).map(failure::withHint).orElse(failure);
        }
        requireRoughAnswer(outcome);
    }

    /** Students are told that subSequence is free, and on a String it would be a copy. */
    private static CharSequence viewOf(Input input) {
        return new CountingText(input.text(), new ReadLog(Long.MAX_VALUE));
    }

    private OptionalLong stepsOn(Input smaller, long limit) {
        try {
            Supplier<Answer> call = solution.prepare(smaller, viewOf(smaller));
            return Judge.measure(limit, call::get);
        } catch (Failure inConstructor) {
            return OptionalLong.empty();
        }
    }

    private void requireReads(Budget budget, String hint) {
        long limit = budget.limit(input);
        long cutoff = OVERDRAFT * Math.max(limit, input.n());
        CountedRun run = runCounting(cutoff, Judge.DEFAULT_STEPS);
        ReadLog log = run.log();
        Outcome outcome = run.outcome();
        Judge.record(new Work(Work.Unit.READS, log.reads(), limit));
        if (log.reads() <= limit || outcome.failure() != null && !isStoppedForWork(outcome, log)) {
            requireRoughAnswer(outcome);
            return;
        }
        Growth growth = Growth.measure(shape, smaller -> readsOn(smaller, cutoff));
        boolean finished = outcome.failure() == null;
        Failure failure = new Failure(Verdict.TOO_SLOW,
                afterCall(() -> Messages.get(finished ? "reads.used" : "reads.stopped", log.reads()) + "\n"
                        + allowance(budget) + growth.describe(budget)));
        if (finished) {
            // The student is shown what the last call printed.
            runCounting(cutoff, Judge.DEFAULT_STEPS);
        }
        throw Cause.when("copied-text", () -> wouldFitWithoutCopying(log, limit))
                .or(() -> Cause.when("whole-text-read",
                        () -> log.sweep() == input.n() && log.reads() - input.n() <= limit))
                .or(() -> Cause.when(hint, () -> !growth.points().isEmpty()))
                .map(Messages::hint).map(failure::withHint).orElse(failure);
    }

    /** A call that was stopped while it copied window after window had many more windows to go. */
    private boolean wouldFitWithoutCopying(ReadLog log, long limit) {
        return log.readsWithoutCopying() <= limit && (!log.wasCutOff() || log.longestCopy() > input.m());
    }

    private static boolean isStoppedForWork(Outcome outcome, ReadLog log) {
        return outcome.verdict() == Verdict.TOO_SLOW || log.wasCutOff() && outcome.verdict() == Verdict.RUNTIME_ERROR;
    }

    private OptionalLong readsOn(Input smaller, long cutoff) {
        ReadLog log = new ReadLog(cutoff);
        try {
            Judge.call(solution.prepare(smaller, new CountingText(smaller.text(), log)));
            return log.wasCutOff() ? OptionalLong.empty() : OptionalLong.of(log.reads());
        } catch (Failure failure) {
            return OptionalLong.empty();
        }
    }

    private CountedRun runCounting(long mostReads, long steps) {
        return CountedRun.of(solution, input, expected, mostReads, steps);
    }

    private void requireRoughAnswer(Outcome counted) {
        Mistakes mistakes = solution.question().mistakes();
        if (mistakes.allow(counted)) {
            return;
        }
        if (counted.verdict() != Verdict.WRONG_ANSWER && counted.verdict() != Verdict.RUNTIME_ERROR) {
            throw Explanation.of(solution, counted);
        }
        Outcome onString =
                solution.run(counted.input(), counted.expected(), counted.input().text(), Judge.DEFAULT_STEPS);
        throw mistakes.allow(onString)
                ? Explanation.asItIs(solution.question(), counted).withHint(Messages.hint("not-a-string"))
                : Explanation.of(solution, onString);
    }

    private Translated afterCall(Supplier<String> text) {
        return Judge.translated(() -> Explanation.call(solution.question(), input)
                + shape.description().map("\n"::concat).orElse("") + "\n" + text.get());
    }

    private String allowance(Budget budget) {
        return Messages.get("budget." + budget.unit(), budget.formula(), budget.limit(input), Growth.sizes(input));
    }
}
