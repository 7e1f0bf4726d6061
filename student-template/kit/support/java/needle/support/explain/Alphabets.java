package needle.support.explain;

import java.util.Arrays;
import needle.support.input.Input;

/** Spells an input in other characters, to learn whether the characters are to blame. */
final class Alphabets {
    private Alphabets() {
    }

    /** In ascending order. */
    static int[] of(Input input) {
        return (input.text() + input.pattern()).chars().distinct().sorted().toArray();
    }

    /** The first from a on; z if all are taken. */
    static char unusedLetter(Input input) {
        String used = input.text() + input.pattern();
        char letter = 'a';
        while (letter < 'z' && used.indexOf(letter) >= 0) {
            letter++;
        }
        return letter;
    }

    /** Renames the characters to {@code first} and those after it, keeping their order. */
    static Input respell(Input input, char first) {
        int[] alphabet = of(input);
        return input.with(respell(input.text(), alphabet, first), respell(input.pattern(), alphabet, first));
    }

    private static String respell(String string, int[] alphabet, char first) {
        StringBuilder renamed = new StringBuilder();
        string.chars().forEach(c -> renamed.append((char) (first + Arrays.binarySearch(alphabet, c))));
        return renamed.toString();
    }
}
