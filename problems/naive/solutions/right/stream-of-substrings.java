package needle.search;

import java.util.List;
import java.util.stream.IntStream;

/** Filters a stream of positions with substring and equals, and returns an unmodifiable list. */
public class NaiveSearch {
    public static int indexOf(CharSequence text, String pattern) {
        return matches(text.toString(), pattern).findFirst().orElse(-1);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        return matches(text.toString(), pattern).boxed().toList();
    }

    private static IntStream matches(String text, String pattern) {
        return IntStream.rangeClosed(0, text.length() - pattern.length())
                .filter(i -> text.substring(i, i + pattern.length()).equals(pattern));
    }
}
