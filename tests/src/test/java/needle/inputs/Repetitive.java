package needle.inputs;

import java.util.function.IntUnaryOperator;

/** Words in which long parts recur. */
final class Repetitive {
    private Repetitive() {
    }

    /** {@code abaababaabaab…}, on which KMP falls back the most times in a row. */
    static String fibonacci(int length) {
        String shorter = "a";
        String longer = "ab";
        while (longer.length() < length) {
            String next = longer + shorter;
            shorter = longer;
            longer = next;
        }
        return longer.substring(0, length);
    }

    /** {@code abbabaab…}. */
    static String thueMorse(int length) {
        return spell(length, i -> Integer.bitCount(i) % 2);
    }

    /** {@code abacabadabacaba…}, in which each border has a border. */
    static String ruler(int length) {
        return spell(length, i -> Integer.numberOfTrailingZeros(i + 1));
    }

    /** A de Bruijn sequence: it takes a b whenever that ends a word not yet seen. */
    static String everyBinaryWord(int length) {
        StringBuilder text = new StringBuilder("a".repeat(length));
        while (text.length() < (1 << length) + length - 1) {
            text.append(text.indexOf(text.substring(text.length() - length + 1) + "b") < 0 ? 'b' : 'a');
        }
        return text.toString();
    }

    private static String spell(int length, IntUnaryOperator letterAt) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < length; i++) {
            word.append((char) ('a' + letterAt.applyAsInt(i)));
        }
        return word.toString();
    }
}
