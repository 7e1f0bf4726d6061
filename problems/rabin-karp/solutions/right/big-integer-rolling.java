package needle.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rolls the hash in BigInteger for fear of overflow, and sorts the hits into two static lists. */
public class RabinKarp {
    private static List<Integer> real;
    private static List<Integer> spurious;

    public static int[] windowHashes(CharSequence text, int length, Hashing hashing) {
        BigInteger d = BigInteger.valueOf(hashing.base());
        BigInteger q = BigInteger.valueOf(hashing.modulus());
        BigInteger outgoing = d.modPow(BigInteger.valueOf(length), q);
        int[] result = new int[Math.max(0, text.length() - length + 1)];
        BigInteger h = BigInteger.ZERO;
        for (int i = 0; i < text.length(); i++) {
            h = h.multiply(d).add(BigInteger.valueOf(text.charAt(i) - hashing.zero()));
            if (i >= length) {
                h = h.subtract(outgoing.multiply(BigInteger.valueOf(text.charAt(i - length) - hashing.zero())));
            }
            h = h.mod(q);
            if (i >= length - 1) {
                result[i - length + 1] = h.intValue();
            }
        }
        return result;
    }

    private static void run(CharSequence text, String pattern, Hashing hashing) {
        real = new ArrayList<>();
        spurious = new ArrayList<>();
        char[] t = text.toString().toCharArray();
        char[] w = pattern.toCharArray();
        int key = windowHashes(pattern, w.length, hashing)[0];
        int[] keys = windowHashes(text, w.length, hashing);
        for (int s = 0; s < keys.length; s++) {
            if (keys[s] == key) {
                (Arrays.equals(t, s, s + w.length, w, 0, w.length) ? real : spurious).add(s);
            }
        }
    }

    public static int indexOf(CharSequence text, String pattern, Hashing hashing) {
        run(text, pattern, hashing);
        return real.isEmpty() ? -1 : real.get(0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern, Hashing hashing) {
        run(text, pattern, hashing);
        return real;
    }

    public static List<Integer> spuriousHits(CharSequence text, String pattern, Hashing hashing) {
        run(text, pattern, hashing);
        return spurious;
    }
}
