package needle.inputs;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Words;

/** Every input of some small kind. */
public final class Exhaustive {
    /** Edge cases and ordinary ones alike. {@link Ordinary} and {@link Edges} keep them apart, and are quicker. */
    public static final Cases SEARCHES = Cases.everyPair(Words.all("ab", 0, 7), Words.all("ab", 1, 5));
    /** Those of {@link #SEARCHES} in which no length is an edge case. */
    public static final Cases ORDINARY_SEARCHES = Cases.everyPair(Words.all("ab", 6, 7), Words.all("ab", 2, 5));
    /** Each way to cut a pattern short just before or after a match, so that every chain of its borders is needed. */
    public static final Cases FALSE_STARTS = Cases.of(
            Stream.of("aabaac", "aaabaaabaab", Repetitive.ruler(16), Repetitive.fibonacci(19) + "c")
                    .flatMap(word -> Stream.of(word, new StringBuilder(word).reverse().toString()))
                    .flatMap(Exhaustive::besideItsParts));
    public static final Cases PATTERNS = Cases.of(words().map(Input::ofPattern));
    /** A text of one letter is an edge case, and is in {@link Edges}. */
    public static final Cases TEXTS = Cases.of(words().filter(word -> word.length() > 1).map(Input::ofText));

    private Exhaustive() {
    }

    private static Stream<Input> besideItsParts(String pattern) {
        return IntStream.range(1, pattern.length()).boxed()
                .flatMap(cut -> Stream.of(pattern.substring(0, cut) + pattern, pattern + pattern.substring(cut)))
                .map(text -> Input.of(text, pattern));
    }

    private static Stream<String> words() {
        return Stream.concat(Words.all("ab", 1, 8).stream(), Words.all("abc", 3, 5).stream()).distinct();
    }
}
