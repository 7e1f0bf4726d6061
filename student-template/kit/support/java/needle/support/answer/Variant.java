package needle.support.answer;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import needle.support.input.Input;

/**
 * Another definition that students take for the right one, such as that of another book. A solution that follows it
 * gets its hint, and still passes the tests of work.
 */
public record Variant(String hint, Function<Input, Object> definition) {
    public boolean explains(Outcome outcome) {
        return Answer.copyOf(definition.apply(outcome.input()), Integer.MAX_VALUE).equals(outcome.actual());
    }

    static int[] plus(int[] values, int addend) {
        return Arrays.stream(values).map(value -> value + addend).toArray();
    }

    static int[] prepend(int first, int[] values) {
        return IntStream.concat(IntStream.of(first), Arrays.stream(values)).toArray();
    }
}
