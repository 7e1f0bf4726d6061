package needle.support.answer;

import java.util.function.Function;
import java.util.function.Supplier;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.support.input.Arguments;
import needle.support.input.Input;

/**
 * The student's method for a question.
 *
 * @param binding makes all that the call needs, outside the call's budget, and gives the call itself
 */
public record Solution(Question question, Function<Arguments, Supplier<Object>> binding) {
    /** How many entries of an overlong answer are kept, beyond the most that a right one can have. */
    private static final int SPARE_ENTRIES = 100;

    public Outcome run(Input input) {
        return run(input, question.expected(input), input.text(), Judge.DEFAULT_STEPS);
    }

    /** Hands in {@code text} in the place of the input's own. */
    public Outcome run(Input input, Answer expected, CharSequence text, long steps) {
        try {
            return new Outcome(input, expected, Judge.within(steps, prepare(input, text)), null);
        } catch (Failure failure) {
            return new Outcome(input, expected, null, failure);
        }
    }

    public Supplier<Answer> prepare(Input input, CharSequence text) {
        Supplier<Object> call = binding.apply(new Arguments(input, text));
        return () -> Answer.copyOf(call.get(), input.size() + SPARE_ENTRIES);
    }
}
