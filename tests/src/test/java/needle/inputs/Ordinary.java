package needle.inputs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Words;

/**
 * Searches with no edge case in them: the pattern has two characters or more, and is shorter than the text. They meet
 * every neighbourhood that {@link Exhaustive#SEARCHES} does, in far fewer calls.
 */
public final class Ordinary {
    private static final List<String> PATTERNS = Words.all("ab", 2, 5);

    /**
     * Each binary pattern in a text that holds every binary word of 7 letters, since some real bugs show on nothing
     * shorter. Then each near the two ends of a text, where a search begins and stops.
     */
    public static final Cases SEARCHES = Cases.of(
            Stream.concat(Stream.of(Input.of("aababz", "bab"), Input.of("aababa", "baba"), Input.of("xxab", "abc")),
                    PATTERNS.stream().map(pattern -> Input.of(Repetitive.everyBinaryWord(7), pattern))).toList(),
            PATTERNS.stream().flatMap(pattern -> Stream.of(
                    Words.all("ab", 1, 3).stream().map(lead -> lead + pattern),
                    Words.all("ab", 1, 2).stream().map(tail -> pattern + tail),
                    Stream.of("ab" + pattern.substring(0, pattern.length() - 1), pattern.substring(1) + "ba"))
                    .flatMap(Function.identity()).map(text -> Input.of(text, pattern))));

    /** Each pattern once in a text, at neither end, and after a beginning of itself. */
    public static final Cases SINGLE_MATCHES = Cases.of(PATTERNS.stream().flatMap(pattern ->
            IntStream.range(0, pattern.length()).mapToObj(cut -> "c" + pattern.substring(0, cut) + pattern + "c")
                    .filter(text -> text.indexOf(pattern) == text.lastIndexOf(pattern))
                    .map(text -> Input.of(text, pattern))));

    private Ordinary() {
    }
}
