package needle.inputs;

import java.util.Random;
import needle.support.input.Input;
import needle.support.input.Words;

/** Random strings, made so that matches and near misses are common. */
record RandomWords(Random random) {
    static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    RandomWords(long seed) {
        this(new Random(seed));
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    String uniform(String alphabet, int length) {
        StringBuilder word = new StringBuilder();
        while (word.length() < length) {
            word.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        return word.toString();
    }

    /** A short unit repeated, perhaps with one character out of place. */
    String nearlyPeriodic(String alphabet, int length) {
        return withIntruder(Words.periodic(uniform(alphabet, between(1, 5)), length), alphabet);
    }

    String uniformOrPeriodic(String alphabet, int length) {
        return random.nextBoolean() ? uniform(alphabet, length) : nearlyPeriodic(alphabet, length);
    }

    /** A text of at least {@code length} characters: the pattern, its prefixes and suffixes, near misses and noise. */
    Input decoysAround(String pattern, String alphabet, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(switch (random.nextInt(5)) {
                case 0 -> pattern;
                case 1 -> pattern.substring(0, between(0, pattern.length()));
                case 2 -> pattern.substring(between(0, pattern.length()));
                case 3 -> withIntruder(pattern, alphabet);
                default -> uniform(alphabet, between(1, 4));
            });
        }
        return Input.of(text.toString(), pattern);
    }

    /** The pattern is a part of the text. */
    Input partOf(String text, int length) {
        int start = between(0, text.length() - length);
        return Input.of(text, text.substring(start, start + length));
    }

    private String withIntruder(String word, String alphabet) {
        int at = random.nextInt(word.length());
        return word.substring(0, at) + uniform(alphabet, 1) + word.substring(at + 1);
    }
}
