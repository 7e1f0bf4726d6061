package needle.search;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each method must return, computed by brute force from its definition. */
final class Definitions {
    private Definitions() {
    }

    static List<Integer> matches(String text, String pattern) {
        return IntStream.range(0, text.length()).filter(start -> text.startsWith(pattern, start)).boxed().toList();
    }

    static int hash(String window, Hashing hashing) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < window.length(); i++) {
            BigInteger weight = BigInteger.valueOf(hashing.base()).pow(window.length() - 1 - i);
            sum = sum.add(weight.multiply(BigInteger.valueOf(window.charAt(i) - hashing.zero())));
        }
        return sum.mod(BigInteger.valueOf(hashing.modulus())).intValueExact();
    }

    static int longestBorder(String word) {
        return IntStream.range(0, word.length()).filter(k -> word.endsWith(word.substring(0, k))).max().orElseThrow();
    }

    /** Maps each character of the word to the distance from its last index to the given index. */
    static Map<Character, Integer> distancesTo(int index, String word) {
        return word.chars().distinct().mapToObj(c -> (char) c)
                .collect(Collectors.toMap(Function.identity(), c -> index - word.lastIndexOf(c)));
    }

    static int commonPrefix(String a, String b) {
        return IntStream.rangeClosed(0, a.length()).filter(k -> b.startsWith(a.substring(0, k))).max().orElseThrow();
    }

    static int commonSuffix(String a, String b) {
        return a.length() - IntStream.rangeClosed(0, a.length())
                .filter(start -> b.endsWith(a.substring(start))).min().orElseThrow();
    }

    static int goodSuffixShift(String pattern, int j) {
        return IntStream.rangeClosed(1, pattern.length())
                .filter(shift -> j < shift || pattern.charAt(j - shift) != pattern.charAt(j))
                .filter(shift -> IntStream.range(j + 1, pattern.length())
                        .allMatch(k -> k < shift || pattern.charAt(k - shift) == pattern.charAt(k)))
                .min().orElseThrow();
    }

    static int[] suffixArray(String text) {
        return IntStream.range(0, text.length()).boxed().sorted(Comparator.comparing(text::substring))
                .mapToInt(Integer::intValue).toArray();
    }

    static int[] lcp(String text) {
        int[] order = suffixArray(text);
        return IntStream.range(0, order.length)
                .map(r -> r == 0 ? 0 : commonPrefix(text.substring(order[r - 1]), text.substring(order[r]))).toArray();
    }

    /** An empty range lies where the pattern would be inserted. */
    static Range range(String text, String pattern) {
        int from = (int) IntStream.range(0, text.length())
                .filter(start -> text.substring(start).compareTo(pattern) < 0).count();
        return new Range(from, from + matches(text, pattern).size());
    }
}
