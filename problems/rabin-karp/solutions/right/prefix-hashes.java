package needle.search;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes each window's hash as a difference of two prefix hashes, and verifies with substring and equals. */
public class RabinKarp {
    public static int[] windowHashes(CharSequence text, int length, Hashing hashing) {
        long q = hashing.modulus();
        long[] prefix = new long[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            prefix[i + 1] = Math.floorMod(prefix[i] * hashing.base() + text.charAt(i) - hashing.zero(), q);
        }
        long power = BigInteger.valueOf(hashing.base())
                .modPow(BigInteger.valueOf(length), BigInteger.valueOf(q)).longValue();
        return IntStream.rangeClosed(0, text.length() - length)
                .map(i -> (int) Math.floorMod(prefix[i + length] - prefix[i] * power, q))
                .toArray();
    }

    public static int indexOf(CharSequence text, String pattern, Hashing hashing) {
        return hits(text.toString(), pattern, hashing, true).findFirst().orElse(-1);
    }

    public static List<Integer> findAll(CharSequence text, String pattern, Hashing hashing) {
        return hits(text.toString(), pattern, hashing, true).boxed().collect(Collectors.toList());
    }

    public static List<Integer> spuriousHits(CharSequence text, String pattern, Hashing hashing) {
        return hits(text.toString(), pattern, hashing, false).boxed().collect(Collectors.toList());
    }

    private static IntStream hits(String text, String pattern, Hashing hashing, boolean genuine) {
        int m = pattern.length();
        int wanted = windowHashes(pattern, m, hashing)[0];
        int[] hashes = windowHashes(text, m, hashing);
        return IntStream.range(0, hashes.length)
                .filter(i -> hashes[i] == wanted)
                .filter(i -> text.substring(i, i + m).equals(pattern) == genuine);
    }
}
