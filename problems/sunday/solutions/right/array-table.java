package needle.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Fills a table of 65,536 shifts in a loop and compares from right to left. A random self-test is left over. */
public class Sunday {
    private final int[] move = new int[Character.MAX_VALUE + 1];
    private final String word;

    private Sunday(String word) {
        this.word = word;
        for (int c = 0; c < move.length; c++) {
            move[c] = word.length() + 1;
        }
        for (int i = 0; i < word.length(); i++) {
            move[word.charAt(i)] = word.length() - i;
        }
    }

    private int find(CharSequence text, int from) {
        int m = word.length();
        int s = from;
        while (s <= text.length() - m) {
            int j = m;
            while (j > 0 && word.charAt(j - 1) == text.charAt(s + j - 1)) {
                j--;
            }
            if (j == 0) {
                return s;
            }
            s = after(text, s);
        }
        return -1;
    }

    private int after(CharSequence text, int s) {
        return s + word.length() < text.length() ? s + move[text.charAt(s + word.length())] : text.length();
    }

    public static Map<Character, Integer> shiftTable(String pattern) {
        int[] move = new Sunday(pattern).move;
        Map<Character, Integer> table = new HashMap<>();
        pattern.chars().forEach(c -> table.put((char) c, move[c]));
        return table;
    }

    public static int indexOf(CharSequence text, String pattern) {
        return new Sunday(pattern).find(text, 0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        Sunday searcher = new Sunday(pattern);
        List<Integer> list = new ArrayList<>();
        for (int s = searcher.find(text, 0); s >= 0; s = searcher.find(text, searcher.after(text, s))) {
            list.add(s);
        }
        return list;
    }

    public static void main(String[] args) {
        String text = Long.toBinaryString(new Random().nextLong());
        if (indexOf(text, "0110") != text.indexOf("0110")) {
            throw new AssertionError(text);
        }
    }
}
