package needle.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import needle.judge.Judge;
import needle.search.Hashing;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shape;

/** The inputs that depend on the seed. Each family draws from its own generator, so none depends on what ran before. */
public final class Seeded {
    private static final List<String> PLAIN_ALPHABETS = List.of("ab", "abc", "acgt", RandomWords.LETTERS);
    private static final List<Hashing> EXTREME_HASHINGS = List.of(
            new Hashing('a', 2, 2), new Hashing('\0', 256, 256), new Hashing('z', 1000, 7),
            new Hashing('\0', 256, 1_000_003), new Hashing('\uffff', 65_536, 998_244_353),
            new Hashing('\0', Integer.MAX_VALUE, 101), new Hashing('m', Integer.MAX_VALUE - 1, Integer.MAX_VALUE),
            new Hashing('\0', 1_999_999_973, 2_147_483_629));
    /** More than a byte can count, and more than boxed integers are shared for. */
    private static final int LONG_PATTERN = 260;

    /** Longer than the cutoff below which a solution may use another, simpler method. */
    private static final int LONG_TEXT = 1100;
    private static final String WIDE_ALPHABET = "\0 $aб串\uffff";

    private static Seeded latest;

    private final long seed;
    private final Map<String, Cases> families = new HashMap<>();
    private final Shape noMatch;
    private final Shape genome;
    private final Shape manyClasses;

    Seeded(long seed) {
        this.seed = seed;
        noMatch = new Shape(2000, n -> {
            RandomWords words = new RandomWords(seed);
            String pattern = words.uniform("abcd", 5) + "z" + words.uniform("abcd", 6);
            return Input.of(words.uniform("abcde", n), pattern);
        }, "random");
        genome = new Shape(4096, n -> {
            RandomWords words = new RandomWords(seed);
            return words.partOf(words.uniform("acgt", n), 12);
        }, "random");
        manyClasses = new Shape(24_000,
                n -> Input.ofText(new RandomWords(seed).uniform(RandomWords.LETTERS.substring(0, 25), n) + "z"),
                "random");
    }

    public static Seeded current() {
        if (latest == null || latest.seed != Judge.seed()) {
            latest = new Seeded(Judge.seed());
        }
        return latest;
    }

    public Cases searches() {
        return family("searches", words -> {
            List<Input> inputs = decoys(words, PLAIN_ALPHABETS, 20);
            repetitive(100).forEach(text -> Stream.of(3, 8, 21).forEach(m -> inputs.add(words.partOf(text, m))));
            return inputs.stream();
        });
    }

    public Cases unusualSearches() {
        return family("unusual searches", words -> words.partOf(words.uniform(WIDE_ALPHABET, LONG_TEXT), 40), words -> {
            List<Input> inputs = decoys(words, Edges.ALPHABETS, 4);
            // In a byte, the first length turns negative and the second small.
            for (int m : new int[] {LONG_PATTERN / 2, LONG_PATTERN}) {
                // The first letter is in the pattern once, so its shift is the longest, and a search comes to use it.
                String pattern = "a" + words.uniform(RandomWords.LETTERS.substring(2), m - 1);
                Stream.of(m - 1, m).forEach(lead -> inputs.add(Input.of("b".repeat(lead) + pattern + "b", pattern)));
            }
            return inputs.stream();
        });
    }

    /** Under bases and moduli from the least to the greatest, and with characters below {@code zero}. */
    public Cases hashedSearches() {
        return family("hashed searches", words -> Stream.concat(Collisions.HASHINGS.stream(), EXTREME_HASHINGS.stream())
                .flatMap(hashing -> decoys(words, List.of("ab", "0123456789", "字符串", "\0\uffffa"), 2).stream()
                        .map(input -> input.hashedBy(hashing))));
    }

    /** Texts no longer than the pattern, and patterns of one letter, under the same bases and moduli. */
    public Cases hashedEdges() {
        return family("hashed edges", words -> Stream.concat(Collisions.HASHINGS.stream(), EXTREME_HASHINGS.stream())
                .flatMap(hashing -> Stream.of(Input.of("", "a"), Input.of("a", "aaa"), Input.of("ab", "ab"),
                        Input.of("aba", "a")).map(input -> input.hashedBy(hashing))));
    }

    public Cases collisions() {
        return family("collisions", words -> Collisions.construct(words).stream());
    }

    public Cases patterns() {
        return family("patterns", words -> Stream.of(words(words, PLAIN_ALPHABETS, 10, 40), repetitive(34),
                        words(words, Edges.ALPHABETS, 2, 12), Stream.of(words.uniform("abc", LONG_PATTERN) + "z"))
                .flatMap(Function.identity())
                // Surrogate pairs are an edge case. Here they would cost a second group under some seeds only.
                .filter(word -> word.codePointCount(0, word.length()) == word.length()).map(Input::ofPattern));
    }

    /** Doubling goes wrong at lengths near a power of two. */
    public Cases texts() {
        return family("texts", words -> Stream.of(words(words, PLAIN_ALPHABETS, 6, 100),
                        Stream.of(15, 16, 17, 63, 64, 65, 260).flatMap(Seeded::repetitive),
                        Stream.of(9, 17, 33).map(run -> "a".repeat(run) + "b"))
                .flatMap(Function.identity()).map(Input::ofText));
    }

    public Cases unusualTexts() {
        return family("unusual texts", words -> Input.ofText(words.uniform(WIDE_ALPHABET, LONG_TEXT)),
                words -> words(words, Edges.ALPHABETS, 3, 30).map(Input::ofText));
    }

    /** A text without the pattern, on which shifts of every length occur. */
    public Shape noMatch() {
        return noMatch;
    }

    /** A text over four letters, and a part of it. */
    public Shape genome() {
        return genome;
    }

    /** Doubling meets so many classes here that a pair of them, packed in decimal, overflows an int. */
    public Shape manyClasses() {
        return manyClasses;
    }

    private Cases family(String name, Function<RandomWords, Stream<Input>> generator) {
        return families.computeIfAbsent(name,
                key -> Cases.of(generator.apply(new RandomWords(31 * seed + key.hashCode()))));
    }

    private Cases family(String name, Function<RandomWords, Input> essential,
            Function<RandomWords, Stream<Input>> others) {
        return families.computeIfAbsent(name, key -> {
            RandomWords words = new RandomWords(31 * seed + key.hashCode());
            return Cases.of(List.of(essential.apply(words)), others.apply(words));
        });
    }

    private static List<Input> decoys(RandomWords words, List<String> alphabets, int each) {
        List<Input> inputs = new ArrayList<>();
        for (String alphabet : alphabets) {
            for (int i = 0; i < each; i++) {
                String pattern = words.uniformOrPeriodic(alphabet, words.between(2, 14));
                inputs.add(words.decoysAround(pattern, alphabet, words.between(15, 60)));
            }
        }
        return inputs;
    }

    private static Stream<String> words(RandomWords words, List<String> alphabets, int each, int longest) {
        return alphabets.stream().flatMap(alphabet ->
                Stream.generate(() -> words.uniformOrPeriodic(alphabet, words.between(2, longest))).limit(each))
                .toList().stream();
    }

    private static Stream<String> repetitive(int length) {
        return Stream.of("a".repeat(length), Repetitive.fibonacci(length), Repetitive.thueMorse(length),
                Repetitive.ruler(length));
    }
}
