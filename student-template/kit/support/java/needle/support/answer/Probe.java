package needle.support.answer;

import java.util.Optional;
import needle.judge.Verdict;
import needle.support.input.Input;

/** Tries a solution on further inputs, until a fixed effort is spent. */
public final class Probe {
    private static final int EFFORT = 1000;
    private static final int CHARACTERS_PER_EFFORT = 100;

    private final Solution solution;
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
        return effortLeft <= 0;
    }

    public Optional<Outcome> run(Input input) {
        if (isSpent()) {
            return Optional.empty();
        }
        Outcome outcome = solution.run(input);
        effortLeft -= 1 + input.size() / CHARACTERS_PER_EFFORT;
        if (!isCheap(outcome)) {
            effortLeft -= outcome.verdict() == Verdict.TOO_SLOW ? EFFORT / 2 : EFFORT;
        }
        return Optional.of(outcome);
    }

    public boolean passes(Input input) {
        return ends(input, Verdict.ACCEPTED);
    }

    public boolean ends(Input input, Verdict verdict) {
        return run(input).filter(outcome -> outcome.verdict() == verdict).isPresent();
    }
}
