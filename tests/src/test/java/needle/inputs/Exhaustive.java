package needle.inputs;

import java.util.stream.Stream;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Words;

/** Every short input over a tiny alphabet. */
public final class Exhaustive {
    /** Some real bugs show on no text shorter than 7. */
    public static final Cases SEARCHES = Cases.everyPair(Words.all("ab", 0, 7), Words.all("ab", 1, 5));
    public static final Cases PATTERNS = Cases.of(words().map(Input::ofPattern));
    public static final Cases TEXTS = Cases.of(words().map(Input::ofText));

    private Exhaustive() {
    }

    private static Stream<String> words() {
        return Stream.concat(Words.all("ab", 1, 8).stream(), Words.all("abc", 3, 5).stream()).distinct();
    }
}
