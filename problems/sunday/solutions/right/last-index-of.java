package needle.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Asks lastIndexOf(char) for each shift in place of a table, compares in a stream, and prints every shift. */
public class Sunday {
    public static Map<Character, Integer> shiftTable(String pattern) {
        Map<Character, Integer> table = new LinkedHashMap<>();
        for (char c : pattern.toCharArray()) {
            table.computeIfAbsent(c, key -> pattern.length() - pattern.lastIndexOf(key));
        }
        return table;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> res = findAll(text, pattern);
        return res.size() > 0 ? res.get(0) : -1;
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        List<Integer> res = new ArrayList<>();
        int len = pattern.length();
        int pos = 0;
        while (pos + len <= text.length()) {
            final int from = pos;
            if (IntStream.range(0, len).allMatch(k -> text.charAt(from + k) == pattern.charAt(k))) {
                res.add(pos);
            }
            int move = pos + len < text.length() ? len - pattern.lastIndexOf(text.charAt(pos + len)) : 1;
            System.out.println("pos=" + pos + " move=" + move);
            pos += move;
        }
        return res;
    }
}
