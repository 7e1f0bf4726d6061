package needle.support.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import needle.search.Hashing;
import needle.search.Range;
import needle.support.input.Input;

/** The right answers, by brute force and straight from the definitions. None of this would fit a budget. */
public final class Definitions {
    private Definitions() {
    }

    public static List<Integer> matches(Input input) {
        char[] text = input.text().toCharArray();
        char[] pattern = input.pattern().toCharArray();
        List<Integer> matches = new ArrayList<>();
        for (int at = 0; at + pattern.length <= text.length; at++) {
            if (Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length)) {
                matches.add(at);
            }
        }
        return matches;
    }

    public static int firstMatch(Input input) {
        List<Integer> matches = matches(input);
        return matches.isEmpty() ? -1 : matches.get(0);
    }

    public static int hash(String word, Hashing hashing) {
        long sum = 0;
        long power = 1;
        for (int i = word.length() - 1; i >= 0; i--) {
            sum = Math.floorMod(sum + (word.charAt(i) - hashing.zero()) * power, hashing.modulus());
            power = power * hashing.base() % hashing.modulus();
        }
        return (int) sum;
    }

    /** Of the windows that are as long as the input's pattern. */
    public static int[] windowHashes(Input input) {
        char[] text = input.text().toCharArray();
        int m = input.m();
        int[] hashes = new int[Math.max(0, text.length - m + 1)];
        for (int at = 0; at < hashes.length; at++) {
            boolean sameWindow = at > 0 && Arrays.equals(text, at - 1, at - 1 + m, text, at, at + m);
            hashes[at] = sameWindow ? hashes[at - 1] : hash(new String(text, at, m), input.hashing());
        }
        return hashes;
    }

    public static List<Integer> spuriousHits(Input input) {
        int[] hashes = windowHashes(input);
        int wanted = hash(input.pattern(), input.hashing());
        return IntStream.range(0, hashes.length)
                .filter(at -> hashes[at] == wanted && !input.text().startsWith(input.pattern(), at))
                .boxed().toList();
    }

    public static int[] next(Input input) {
        char[] pattern = input.pattern().toCharArray();
        return IntStream.rangeClosed(1, pattern.length).map(end -> {
            int border = end - 1;
            while (!Arrays.equals(pattern, 0, border, pattern, end - border, end)) {
                border--;
            }
            return border - 1;
        }).toArray();
    }

    /** For each character of the word, the distance from its last occurrence to the index {@code to}. */
    public static Map<Character, Integer> distances(String word, int to) {
        Map<Character, Integer> distances = new HashMap<>();
        word.chars().distinct().forEach(c -> distances.put((char) c, to - word.lastIndexOf(c)));
        return distances;
    }

    public static int[] suffixLengths(Input input) {
        int m = input.m();
        char[] reversed = new char[m];
        for (int i = 0; i < m; i++) {
            reversed[m - 1 - i] = input.pattern().charAt(i);
        }
        return IntStream.range(0, m)
                .map(i -> i == m - 1 ? m : Arrays.mismatch(reversed, m - 1 - i, m, reversed, 0, m)).toArray();
    }

    public static int[] goodSuffixShifts(Input input) {
        char[] pattern = input.pattern().toCharArray();
        int m = pattern.length;
        return IntStream.range(0, m).map(j -> {
            for (int shift = 1; ; shift++) {
                if (j >= shift && pattern[j - shift] == pattern[j]) {
                    continue;
                }
                int from = Math.max(j + 1, shift);
                if (Arrays.equals(pattern, from, m, pattern, from - shift, m - shift)) {
                    return shift;
                }
            }
        }).toArray();
    }

    /** The ranks of the suffixes that begin with the pattern. */
    public static Range range(Input input) {
        return range(input, input.m());
    }

    public static List<Range> narrowing(Input input) {
        List<Range> ranges = new ArrayList<>();
        for (int length = 1; length <= input.m(); length++) {
            ranges.add(range(input, length));
        }
        return ranges;
    }

    private static Range range(Input input, int length) {
        int from = 0;
        int to = input.n();
        while (from < to && !begins(input, from, length)) {
            from++;
        }
        while (from < to && !begins(input, to - 1, length)) {
            to--;
        }
        return new Range(from, to);
    }

    private static boolean begins(Input input, int rank, int length) {
        int start = input.suffixes().start(rank);
        // The last character goes first, since in the large inputs it is the one that differs.
        return input.text().regionMatches(start + length - 1, input.pattern(), length - 1, 1)
                && input.text().regionMatches(start, input.pattern(), 0, length);
    }
}
