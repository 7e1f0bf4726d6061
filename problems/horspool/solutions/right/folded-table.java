package needle.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Folds the table to 256 entries, where characters that share a low byte take the least of their shifts. It follows
 * the window's end, and compares the window as a substring once the last character agrees.
 */
public class Horspool {
    private static final int[] SKIP = new int[256];

    public static Map<Character, Integer> shiftTable(String pattern) {
        int last = pattern.length() - 1;
        return IntStream.range(0, last).boxed().collect(Collectors.toMap(pattern::charAt, i -> last - i, Math::min));
    }

    private static void prepare(String pattern) {
        for (int c = 0; c < SKIP.length; c++) {
            SKIP[c] = pattern.length();
        }
        for (int i = 0; i + 1 < pattern.length(); i++) {
            SKIP[pattern.charAt(i) & 0xFF] = pattern.length() - 1 - i;
        }
    }

    private static int scan(CharSequence text, String pattern, List<Integer> sink) {
        prepare(pattern);
        int last = pattern.length() - 1;
        int end = last;
        while (end < text.length()) {
            char c = text.charAt(end);
            if (c == pattern.charAt(last) && text.subSequence(end - last, end + 1).toString().equals(pattern)) {
                if (sink == null) {
                    return end - last;
                }
                sink.add(end - last);
            }
            end += SKIP[c & 0xFF];
        }
        return -1;
    }

    public static int indexOf(CharSequence text, String pattern) {
        return scan(text, pattern, null);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        List<Integer> sink = new ArrayList<>();
        scan(text, pattern, sink);
        return sink;
    }
}
