package needle.support.answer;

import java.util.Optional;
import java.util.stream.Stream;
import needle.judge.Judge;
import needle.judge.Verdict;
import needle.support.input.Input;

/** Tries a solution on further inputs, until a fixed effort or a fixed number of steps is spent. */
public final class Probe {
    private static final int EFFORT = 1000;
    private static final int CHARACTERS_PER_EFFORT = 100;
    private static final long STEPS = 16_000_000;

    private final Solution solution;
    private final long lastStep = Judge.stepsInTest() + STEPS;
    private int effortLeft = EFFORT;

    public Probe(Solution solution) {
        this.solution = solution;
    }

    /** Whether the call ended quickly. A crash without a line is a stack overflow, which did not. */
    public static boolean isCheap(Outcome outcome) {
        return outcome.failure() == null
                || outcome.verdict() == Verdict.RUNTIME_ERROR && outcome.failure().location().isPresent();
    }

    public boolean isSpent() {
        return effortLeft <= 0 || Judge.stepsInTest() > lastStep;
    }

    public Optional<Outcome> run(Input input) {
        if (isSpent()) {
            return Optional.empty();
        }
        Outcome outcome = solution.run(input);
        effortLeft -= isCheap(outcome) ? 1 + input.size() / CHARACTERS_PER_EFFORT : EFFORT;
        return Optional.of(outcome);
    }

    public boolean passes(Input input) {
        return ends(input, Verdict.ACCEPTED);
    }

    public boolean passesAll(Stream<Input> inputs) {
        return inputs.allMatch(this::passes);
    }

    /** Unlike {@code !passes}, this is false once the effort is spent. */
    public boolean fails(Input input) {
        return run(input).filter(outcome -> !outcome.passed()).isPresent();
    }

    public boolean ends(Input input, Verdict verdict) {
        return run(input).filter(outcome -> outcome.verdict() == verdict).isPresent();
    }
}
