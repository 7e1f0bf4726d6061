package needle.support.input;

import java.util.stream.Stream;

/** The small inputs of the public tests. */
public final class Samples {
    public static final Cases SHORT_SEARCHES = Cases.everyPair(Words.all("ab", 4, 5), Words.all("ab", 2, 3));
    /** The pattern occurs once, and at neither end of the text. */
    public static final Cases SINGLE_MATCHES = Cases.of(
            Stream.of("c", "cc", "ccc", "cccc", "a", "ba", "cab", "aacbbacab")
                    .map(lead -> Input.of(lead + "aabc", "aab")));
    public static final Cases SHORT_PATTERNS = Cases.of(Words.all("ab", 1, 5).stream().map(Input::ofPattern));
    public static final Cases SHORT_TEXTS = Cases.of(Words.all("ab", 2, 5).stream().map(Input::ofText));

    public static final Cases EDGE_SEARCHES = Cases.of(
            Input.of("", "a"),
            Input.of("a", "aaa"),
            Input.of("a", "a"),
            Input.of("needle", "needle"),
            Input.of("haystack", "hay"),
            Input.of("haystack", "stack"),
            Input.of("Abab", "ab"),
            Input.of("a#a$a a", "a"),
            Input.of("a\0\uffff\0\uffff", "\0\uffff"),
            Input.of("иголка в стоге", "стог"),
            Input.of("大海捞针，海底捞针", "捞针"));

    public static final Cases EDGE_TEXTS = Cases.of(Stream.of(
            "", "a", "$$", "a a!", "aAbB", "a\0\uffff\0", "колокол", "上海自来水来自海上").map(Input::ofText));

    private Samples() {
    }
}
