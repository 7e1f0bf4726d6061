package needle.support.answer;

import java.util.stream.IntStream;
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

    /** The expected array or list; empty for another kind of answer. */
    public int[] expectedNumbers() {
        return expected instanceof Answer.Numbers numbers ? numbers.values() : new int[0];
    }

    /** The array or list that was returned; empty if none was. */
    public int[] actualNumbers() {
        return actual instanceof Answer.Numbers numbers ? numbers.values() : new int[0];
    }

    /** The indices at which an array of the right length is wrong; none for any other answer. */
    public int[] wrongEntries() {
        int[] right = expectedNumbers();
        int[] given = actualNumbers();
        return IntStream.range(0, given.length == right.length ? right.length : 0).filter(i -> given[i] != right[i])
                .toArray();
    }

    /** The exception of a crash and its message, without the lines of its trace; otherwise empty. */
    public String exception() {
        return verdict() != Verdict.RUNTIME_ERROR ? "" : failure.wording().en().lines()
                .filter(line -> line.contains("Exception")).findFirst().orElse("");
    }

    public boolean passed() {
        return verdict() == Verdict.ACCEPTED;
    }
}
