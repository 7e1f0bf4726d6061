package needle.support.input;

import java.util.ArrayList;
import java.util.List;

/** Families of strings. */
public final class Words {
    private Words() {
    }

    /** All words over the alphabet with a length in the given range, shortest first. */
    public static List<String> all(String alphabet, int shortest, int longest) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; i < words.size() && words.get(i).length() < longest; i++) {
            for (char letter : alphabet.toCharArray()) {
                words.add(words.get(i) + letter);
            }
        }
        return words.stream().filter(word -> word.length() >= shortest).toList();
    }

    /** The unit repeated, and cut to the length. */
    public static String periodic(String unit, int length) {
        return unit.repeat(length / unit.length() + 1).substring(0, length);
    }
}
