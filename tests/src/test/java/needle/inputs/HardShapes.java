package needle.inputs;

import static needle.support.input.Shapes.MEDIUM_PRIME;
import static needle.support.input.Shapes.SKIP;

import java.util.List;
import java.util.stream.IntStream;
import needle.support.input.Input;
import needle.support.input.Shape;
import needle.support.input.Shapes;
import needle.support.input.Words;

/** The large inputs of the hidden suites. */
public final class HardShapes {
    private static final int BRANCH = 64;

    public static final Shape EARLY_MISMATCH =
            new Shape(6000, n -> Input.of("a".repeat(n), "b" + "a".repeat(n / 2 - 1)));
    /** Slow to compare from either end. */
    public static final Shape MIDDLE_MISMATCH =
            new Shape(9000, n -> Input.of("a".repeat(n), "a".repeat(n / 4) + "b" + "a".repeat(n / 4)));
    public static final Shape HASHED_EARLY_MISMATCH = EARLY_MISMATCH.hashedBy(MEDIUM_PRIME);
    public static final Shape HASHED_MIDDLE_MISMATCH = MIDDLE_MISMATCH.hashedBy(MEDIUM_PRIME);

    public static final Shape FIBONACCI_SEARCH =
            new Shape(4181, n -> Input.of(Repetitive.fibonacci(n), Repetitive.fibonacci(n / 4)), "fibonacci");
    /** Each {@code c} sends KMP down a chain of borders as long as the pattern. The one match is at the end. */
    public static final Shape BORDER_CHAINS = new Shape(4000, n -> {
        String run = "a".repeat(n / 4 - 1);
        return Input.of((run + "c").repeat(3) + run + "b", run + "b");
    }, "border-chains");

    /** The text's letter is in the pattern, and still every rule shifts by nearly m. */
    public static final Shape ONLY_FIRST_LETTER_SHARED =
            new Shape(8000, n -> Input.of("a".repeat(n), "a" + Words.periodic("bc", SKIP - 1)));
    /** A table that ends at the pattern's greatest letter has no entry for the text's. */
    public static final Shape LETTER_ABOVE_THE_PATTERN =
            new Shape(8000, n -> Input.of("z".repeat(n), Words.periodic("bc", SKIP)));
    /** Even the extended bad-character rule shifts by 1 here. */
    public static final Shape BAD_CHARACTER_NEARBY =
            new Shape(8000, n -> Input.of("a".repeat(n), "c".repeat(SKIP - 4) + "abaa"));
    /** After one matched character the bad-character rule offers 2, and the good-suffix rule m. */
    public static final Shape GOOD_SUFFIX_OUTBIDS =
            new Shape(8000, n -> Input.of(Words.periodic("xa", n), "c".repeat(SKIP - 4) + "xbba"));
    /** After one matched character the good-suffix rule offers 2, and the bad-character rule nearly m. */
    public static final Shape BAD_CHARACTER_OUTBIDS =
            new Shape(8000, n -> Input.of(Words.periodic("xa", n), "c".repeat(SKIP - 3) + "aba"));

    public static final Shape ODD_FIRST_LETTER = new Shape(3500, m -> Input.ofPattern("b" + "a".repeat(m - 1)));
    public static final Shape ODD_LAST_LETTER = new Shape(3500, m -> Input.ofPattern("a".repeat(m - 1) + "b"));
    /** Long matches alternate with none at all, which must not make a table forget the long ones. */
    public static final Shape ALTERNATING_PATTERN = new Shape(4400, m -> Input.ofPattern(Words.periodic("ab", m)));
    /** A short match inside a long one must not replace it. */
    public static final Shape SHORT_MATCHES_BETWEEN = new Shape(7499, m -> Input.ofPattern(Words.periodic("aab", m)));
    /** A match that reaches further must replace a longer one. */
    public static final Shape TWO_RUNS =
            new Shape(8000, m -> Input.ofPattern("a".repeat(m / 2 - 2) + "b" + "a".repeat(m / 2)));
    public static final Shape FIBONACCI_PATTERN =
            new Shape(987, m -> Input.ofPattern(Repetitive.fibonacci(m)), "fibonacci");

    public static final Shape FIBONACCI_TEXT =
            new Shape(4181, n -> Input.ofText(Repetitive.fibonacci(n) + "c"), "fibonacci");
    /** Any polynomial hash that wraps around at 64 bits takes different parts of it for equal. */
    public static final Shape THUE_MORSE_TEXT =
            new Shape(4096, n -> Input.ofText(Repetitive.thueMorse(n) + "c"), "thue-morse");
    public static final Shape LONG_RISING_TEXT = Shapes.LONG_RUN_AND_END;
    public static final Shape LONG_PLATEAU_TEXT = new Shape(30_000, n -> Shapes.plateau(n, ""));

    public static final Shape LONG_QUERY = new Shape(16_384, n -> Shapes.plateau(n, "c".repeat(31) + "b"));
    public static final Shape SHORT_QUERY_PAST_THE_END = new Shape(65_536, n -> Shapes.plateau(n, "cccd"));
    public static final Shape LONG_QUERY_MATCHING_OFTEN = new Shape(8192, n -> Shapes.plateau(n, "c".repeat(200)));
    public static final Shape LONG_QUERY_IN_RISING_TEXT =
            new Shape(16_384, n -> Shapes.rising(n, "a".repeat(199) + "b"));
    public static final Shape SHORT_QUERY_MATCHING_OFTEN = new Shape(65_536, n -> Shapes.rising(n, "aaaa"));
    /** The last steps of the search are among suffixes that the LCP array cannot tell apart. */
    public static final Shape LEAST_OF_MANY_BRANCHES = new Shape(8192, n -> branches(n, 0), "branches");
    public static final Shape GREATEST_OF_MANY_BRANCHES =
            new Shape(8192, n -> branches(n, n / BRANCH - 1), "branches");

    private HardShapes() {
    }

    /** Blocks that differ in their last character alone, in ascending order. The pattern is one of them. */
    private static Input branches(int n, int wanted) {
        // It begins with the greatest character, so the blocks take the last ranks and no other suffix is like them.
        String stem = "龟" + "a".repeat(BRANCH - 2);
        List<String> blocks = IntStream.range(0, n / BRANCH).mapToObj(i -> stem + (char) ('一' + i)).toList();
        return Input.of(String.join("", blocks), blocks.get(wanted));
    }
}
