package needle.support.input;

import needle.search.Hashing;

/** The large inputs of the public tests. Each is just large enough to tell a slow algorithm from a fast one. */
public final class Shapes {
    /** A large prime modulus, under which collisions are rare. */
    public static final Hashing LARGE_PRIME = new Hashing('\0', 256, 1_000_000_007);

    /** Collisions are rare here too, and no product overflows an int, so a slip in arithmetic does not show. */
    public static final Hashing MEDIUM_PRIME = new Hashing('\0', 31, 1_000_003);

    /** Every window matches up to its last character. */
    public static final Shape LATE_MISMATCH =
            new Shape(6000, n -> Input.of("a".repeat(n), "a".repeat(n / 2 - 1) + "b"));
    public static final Shape HASHED_LATE_MISMATCH = LATE_MISMATCH.hashedBy(MEDIUM_PRIME);
    public static final Shape MATCHES_EVERYWHERE = new Shape(6000, n -> Input.of("a".repeat(n), "a".repeat(n / 2)));

    /** The length of the pattern where skipping is counted. */
    public static final int SKIP = 100;
    public static final Shape NO_COMMON_LETTER =
            new Shape(8000, n -> Input.of("a".repeat(n), Words.periodic("bc", SKIP)));
    /** The end of every window matches, and that ending occurs nowhere else in the pattern. */
    public static final Shape UNIQUE_ENDING =
            new Shape(8000, n -> Input.of("a".repeat(n), "b" + "c".repeat(SKIP - 3) + "aa"));

    public static final Shape ONE_LETTER_PATTERN = new Shape(3500, m -> Input.ofPattern("a".repeat(m)));
    public static final Shape ONE_LETTER_TEXT = new Shape(5000, n -> oneLetter(n, ""));
    public static final Shape LONG_ONE_LETTER_TEXT = new Shape(30_000, n -> oneLetter(n, ""));

    /** These end in a letter of their own, so that a slip at the end of a text does not cost the tests of work. */
    public static final Shape RUN_AND_END = new Shape(5000, n -> rising(n, ""));
    public static final Shape LONG_RUN_AND_END = new Shape(30_000, n -> rising(n, ""));

    /** Nearly every suffix shares all but the last character with the pattern. */
    public static final Shape LONG_SHARED_PREFIX = new Shape(32_768, n -> plateau(n, "c".repeat(199) + "b"));
    public static final Shape SHORT_QUERY = new Shape(65_536, n -> plateau(n, "cccb"));
    public static final Shape MANY_MATCHES = new Shape(2048, n -> plateau(n, "cccc"));

    private Shapes() {
    }

    /** The text {@code aa…a}. The shorter a suffix, the earlier it comes. */
    public static Input oneLetter(int n, String pattern) {
        return Input.of("a".repeat(n), pattern).sortedAs(new Suffixes(n, rank -> n - 1 - rank, rank -> rank));
    }

    /** The text {@code a…ab}. The longer a suffix, the earlier it comes. */
    public static Input rising(int n, String pattern) {
        return Input.of("a".repeat(n - 1) + "b", pattern).sortedAs(new Suffixes(n, rank -> rank, rank -> n - 1 - rank));
    }

    /** The text {@code ac…cb}. It comes first itself, and then its other suffixes from the shortest. */
    public static Input plateau(int n, String pattern) {
        return Input.of("a" + "c".repeat(n - 2) + "b", pattern)
                .sortedAs(new Suffixes(n, rank -> (n - rank) % n, rank -> Math.max(0, rank - 2)));
    }
}
