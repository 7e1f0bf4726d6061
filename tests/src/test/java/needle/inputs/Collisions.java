package needle.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import needle.search.Hashing;
import needle.support.answer.RabinKarpQuestions;
import needle.support.input.Cases;
import needle.support.input.Input;
import needle.support.input.Shapes;

/** Searches in which a window has the pattern's hash and is not the pattern. */
public final class Collisions {
    /** For a solution that verifies by {@code hashCode}, ignoring case, by bytes, or by a hash that wraps at 2⁶⁴. */
    public static final Cases AGAINST_LOOSE_COMPARISON = Cases.of(
            new Twins("Aa", "BB", new Hashing('\0', 31, 1_000_003)).decoyThenMatch(""),
            new Twins("a", "A", new Hashing('\0', 3, 32)).decoyThenMatch(""),
            new Twins("a", "š", new Hashing('\0', 3, 256)).decoyThenMatch(""),
            Input.of(Repetitive.thueMorse(2048).substring(1024), Repetitive.thueMorse(1024))
                    .hashedBy(Shapes.LARGE_PRIME));

    static final List<Hashing> HASHINGS = List.of(new Hashing('0', 10, 13), new Hashing('\0', 256, 101),
            new Hashing('a', 31, 1_000_003), Shapes.LARGE_PRIME, new Hashing('\0', 65_599, Integer.MAX_VALUE));

    /** The length of what a decoy shares with the pattern. */
    private static final int SHARED = 70;

    /** Two different words of one length and one hash. They still collide between any prefix and suffix. */
    record Twins(String pattern, String decoy, Hashing hashing) {
        Twins {
            if (pattern.equals(decoy) || pattern.length() != decoy.length()
                    || RabinKarpQuestions.hash(pattern, hashing) != RabinKarpQuestions.hash(decoy, hashing)) {
                throw new IllegalArgumentException(pattern + " and " + decoy + " do not collide under " + hashing);
            }
        }

        Twins between(String prefix, String suffix) {
            return new Twins(prefix + pattern + suffix, prefix + decoy + suffix, hashing);
        }

        Input decoyThenMatch(String gap) {
            return Input.of(decoy + gap + pattern + decoy, pattern).hashedBy(hashing);
        }
    }

    private Collisions() {
    }

    static List<Input> construct(RandomWords words) {
        List<Input> inputs = new ArrayList<>();
        for (Hashing hashing : HASHINGS) {
            Twins twins = find(hashing, words);
            String shared = words.uniform(RandomWords.LETTERS, SHARED);
            inputs.add(twins.decoyThenMatch(""));
            for (int cut : new int[] {0, 1, SHARED / 2, SHARED - 1, SHARED}) {
                inputs.add(twins.between(shared.substring(0, cut), shared.substring(cut)).decoyThenMatch("x"));
            }
            if (hashing.modulus() < Character.MAX_VALUE - 'z') {
                inputs.addAll(differingInOnePlace(hashing, shared.substring(0, 8)));
                inputs.addAll(differingInOnePlace(hashing, shared.substring(0, 5)));
            }
        }
        return inputs;
    }

    /** Draws words until two collide, which takes about the square root of the modulus. */
    static Twins find(Hashing hashing, RandomWords words) {
        int length = 1;
        for (long count = RandomWords.LETTERS.length(); count <= hashing.modulus(); length++) {
            count *= RandomWords.LETTERS.length();
        }
        Map<Integer, String> byHash = new HashMap<>();
        while (true) {
            String word = words.uniform(RandomWords.LETTERS, length);
            String earlier = byHash.put(RabinKarpQuestions.hash(word, hashing), word);
            if (earlier != null && !earlier.equals(word)) {
                return new Twins(earlier, word, hashing);
            }
        }
    }

    /** Adding the modulus to a character keeps the hash, so a comparison that leaves out any one place is caught. */
    private static List<Input> differingInOnePlace(Hashing hashing, String pattern) {
        List<Input> inputs = new ArrayList<>();
        for (int at = 0; at < pattern.length(); at++) {
            char[] decoy = pattern.toCharArray();
            decoy[at] = (char) (decoy[at] + hashing.modulus());
            inputs.add(new Twins(pattern, new String(decoy), hashing).decoyThenMatch(""));
        }
        return inputs;
    }
}
