package needle.inputs;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shapes;
import needle.support.input.Words;

/** Lengths and characters at which solutions tend to break. A known bug belongs here, where no seed can miss it. */
public final class Edges {
    /** Each of these trips up one kind of shortcut. */
    static final List<String> ALPHABETS = List.of(
            "бгд", "字符串", "aAbB", "$#a", " !a", "\0\1a", "\uffff\ufffea",
            // Equal in their low byte, so a folded table or a cast to byte confuses them.
            "aš乡",
            // On both sides of the sign bit of a byte and of a short.
            "\u007f\u0080\u00ff\u0100", "\u7fff\u8000a",
            // The halves of surrogate pairs sort below U+FFFF as chars, but above it as code points.
            "\ud83d\ude00\ude01\uffff");

    /** The separators that solutions choose most. */
    private static final List<String> LIKELY_SEPARATORS = List.of("\0", "$", "#", "\uffff", " ", "\1", "@", "|");

    public static final Cases SEARCHES = Cases.of(
            Stream.concat(Stream.of(
                    Input.of("主串和模式串", "模式串"), Input.of("a", "aaa"), Input.of("", "a"), Input.of("a", "a"),
                    Input.of(separators().map("a"::concat).collect(Collectors.joining()) + "a", "a"),
                    Input.of("abc", "abc"), Input.of("", "abc"), Input.of("a", "aa"), Input.of("a", "b"),
                    Input.of("abc", "abcdefgh"), Input.of("abcxx", "abc"), Input.of("xxabc", "abc"),
                    // These two words have one String.hashCode.
                    Input.of("BBAa", "Aa"),
                    Input.of("Needle needle NEEDLE", "needle"), Input.of(" a  a ", " a "),
                    Input.of("a.c abc a*c", "a.c"), Input.of("ёлка елка Ёлка", "елка"),
                    Input.of("主串", "a"), Input.of("abc", "串"),
                    Input.of("😀😁😀", "😀"), Input.of("😀😁😀", "\ud83d"), Input.of("😀😁😀", "\ude00\ud83d"),
                    Input.of("😀😀😀😀", "\ude00😀"), Input.of("aš乡a", "a"), Input.of("aaš乡a", "š乡")),
                    LIKELY_SEPARATORS.stream().flatMap(Edges::searchesWith)).toList(),
            Stream.of(separators().filter(c -> !LIKELY_SEPARATORS.contains(c)).flatMap(Edges::searchesWith),
                    pairs(Words.all("ab", 0, 3), Words.all("ab", 1, 3)).filter(each -> each.m() >= each.n()),
                    pairs(Words.all("ab", 2, 4), List.of("a", "b")),
                    Stream.of("\0a", "a\uffff").flatMap(ends -> pairs(Words.all(ends, 1, 4), Words.all(ends, 2, 2))))
                    .flatMap(Function.identity()));

    public static final Cases TEXTS = Cases.of(
            Stream.concat(Stream.of("模式串和主串", "", "a", "абракадабра", "Banana bANANA", "乡aša乡", "😀😁😀\uffff"),
                    LIKELY_SEPARATORS.stream().flatMap(Edges::textsWith)).map(Input::ofText).toList(),
            separators().filter(c -> !LIKELY_SEPARATORS.contains(c)).flatMap(Edges::textsWith).map(Input::ofText));

    /** Longer than a byte holds, and than a thousand that stands in for infinity. */
    public static final Cases LONG_COMMON_PREFIXES = Cases.of(Shapes.oneLetter(1100, "a".repeat(1050)));

    private Edges() {
    }

    private static Stream<Input> pairs(List<String> texts, List<String> patterns) {
        return Cases.everyPair(texts, patterns).inputs().stream();
    }

    private static Stream<Input> searchesWith(String separator) {
        return Stream.of(Input.of("a" + separator + "a" + separator, "a"), Input.of(separator + separator, separator));
    }

    private static Stream<String> textsWith(String separator) {
        return Stream.of(separator + separator, "a" + separator + "a");
    }

    /** Whatever a solution might append to the text, or put between it and the pattern. */
    private static Stream<String> separators() {
        return IntStream.concat(IntStream.range(0, 128).filter(c -> !Character.isLetterOrDigit(c)),
                IntStream.of(0xa7, 0xff, 0xfffe, 0xffff)).mapToObj(Character::toString);
    }
}
