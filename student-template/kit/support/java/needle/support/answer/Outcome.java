package needle.support.answer;

import needle.judge.Failure;
import needle.judge.Verdict;
import needle.support.input.Input;

/** How one call ended: with an answer, or with a failure. The other of the two is null. */
public record Outcome(Input input, Answer expected, Answer actual, Failure failure) {
    public Verdict verdict() {
        if (failure != null) {
            return failure.verdict();
        }
        return expected.equals(actual) ? Verdict.ACCEPTED : Verdict.WRONG_ANSWER;
    }

    public boolean passed() {
        return verdict() == Verdict.ACCEPTED;
    }
}
