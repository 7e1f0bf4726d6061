package needle.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Rabin-Karp search: read each window as a number, and compare characters only where that number has the same
 * remainder as the pattern. Equal hashes prove nothing, so every such hit is verified.
 *
 * <p>Invariant: {@code Window.hash} is the hash of the window at {@code Window.start}. Sliding keeps it so in O(1):
 * take away the leading digit, multiply by the base, add the new digit.
 *
 * <p>Cost: O(n + m) for a text of length n and a pattern of length m, plus O(m) for each hit, true or spurious.
 * That is O(nm) when the modulus is small or matches are everywhere.
 */
public final class RabinKarp {
    private RabinKarp() {
    }

    /** Returns the position of the first match, or -1. */
    public static int indexOf(CharSequence text, String pattern, Hashing hashing) {
        List<Integer> first = hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start));
        return first.isEmpty() ? -1 : first.get(0);
    }

    /** Returns the positions of all matches in ascending order, overlaps included. */
    public static List<Integer> findAll(CharSequence text, String pattern, Hashing hashing) {
        return hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start));
    }

    /** Returns, in ascending order, the windows that have the pattern's hash but are not the pattern. */
    public static List<Integer> spuriousHits(CharSequence text, String pattern, Hashing hashing) {
        return hits(text, pattern, hashing, Integer.MAX_VALUE, start -> !matchesAt(text, pattern, start));
    }

    /** Returns the hash of every window of the given length, from left to right. */
    public static int[] windowHashes(CharSequence text, int length, Hashing hashing) {
        if (length < 1) {
            throw new IllegalArgumentException("A window needs at least one character, not " + length + ".");
        }
        if (length > text.length()) {
            return new int[0];
        }
        int[] hashes = new int[text.length() - length + 1];
        Window window = new Window(text, length, hashing);
        do {
            hashes[window.start] = window.hash;
        } while (window.slide());
        return hashes;
    }

    /** Returns the first {@code limit} windows that have the pattern's hash and are wanted. */
    private static List<Integer> hits(
            CharSequence text, String pattern, Hashing hashing, int limit, IntPredicate wanted) {
        requireNonEmpty(pattern);
        int m = pattern.length();
        if (m > text.length()) {
            return new ArrayList<>();
        }
        int patternHash = new Window(pattern, m, hashing).hash;
        Window window = new Window(text, m, hashing);
        List<Integer> hits = new ArrayList<>();
        do {
            if (window.hash == patternHash && wanted.test(window.start)) {
                hits.add(window.start);
            }
        } while (hits.size() < limit && window.slide());
        return hits;
    }

    private static boolean matchesAt(CharSequence text, String pattern, int start) {
        for (int j = 0; j < pattern.length(); j++) {
            if (text.charAt(start + j) != pattern.charAt(j)) {
                return false;
            }
        }
        return true;
    }

    private static void requireNonEmpty(String pattern) {
        if (pattern.isEmpty()) {
            throw new IllegalArgumentException("The pattern is empty.");
        }
    }

    /** A window that slides along the text and knows its hash. */
    private static final class Window {
        private final CharSequence text;
        private final int length;
        private final Hashing hashing;
        /** The weight of the leading digit: base to the power length - 1, reduced. */
        private long leadingWeight = 1;
        private int start;
        private int hash;

        Window(CharSequence text, int length, Hashing hashing) {
            this.text = text;
            this.length = length;
            this.hashing = hashing;
            for (int i = 1; i < length; i++) {
                leadingWeight = reduce(leadingWeight * hashing.base());
            }
            for (int i = 0; i < length; i++) {
                append(digit(i));
            }
        }

        /** Moves one position to the right, or returns false at the end of the text. */
        boolean slide() {
            if (start + length == text.length()) {
                return false;
            }
            hash = reduce(hash - digit(start) * leadingWeight);
            append(digit(start + length));
            start++;
            return true;
        }

        private void append(int digit) {
            hash = reduce((long) hash * hashing.base() + digit);
        }

        private int digit(int position) {
            return text.charAt(position) - hashing.zero();
        }

        /** Unlike {@code %}, gives a remainder in [0, modulus) for a negative value too. */
        private int reduce(long value) {
            return Math.floorMod(value, hashing.modulus());
        }
    }
}
