package needle.search;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** A text and a pattern over one small alphabet, so that matches, overlaps and near misses are common. */
record Query(String text, String pattern) {
    static final String SEED = "31415";

    static Arbitrary<Query> any() {
        return Arbitraries.of("a", "ab", "abc", "aA", "$# ", "\0\uffff", "a\u0161\u0461", "яё串", "\ud83d\ude00a")
                .flatMap(Query::over);
    }

    private static Arbitrary<Query> over(String alphabet) {
        Arbitrary<Character> letters = Arbitraries.of(alphabet.toCharArray());
        Arbitrary<String> filler = words(letters, 0, 6);
        Arbitrary<String> patterns = Arbitraries.oneOf(words(letters, 1, 8),
                Combinators.combine(filler, words(letters, 1, 3), Arbitraries.integers().between(1, 6))
                        .as((head, period, times) -> head + period.repeat(times)));
        return patterns.flatMap(pattern -> {
            Arbitrary<Integer> cuts = Arbitraries.integers().between(0, pattern.length());
            return Arbitraries.oneOf(filler, cuts.map(pattern::substring), cuts.map(end -> pattern.substring(0, end)))
                    .list().ofMaxSize(12).map(pieces -> new Query(String.join("", pieces), pattern));
        });
    }

    private static Arbitrary<String> words(Arbitrary<Character> letters, int minLength, int maxLength) {
        return letters.array(char[].class).ofMinSize(minLength).ofMaxSize(maxLength).map(String::new);
    }
}
