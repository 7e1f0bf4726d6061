package needle.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One loop that either advances or falls back, reading the text again each time. Its main method reads a file. */
public class Kmp {
    public static int[] next(String pattern) {
        int[] next = new int[pattern.length()];
        next[0] = -1;
        int i = 1;
        int len = 0;
        while (i < next.length) {
            if (pattern.charAt(i) == pattern.charAt(len)) {
                next[i++] = len++;
            } else if (len > 0) {
                len = next[len - 1] + 1;
            } else {
                next[i++] = -1;
            }
        }
        return next;
    }

    private static List<Integer> scan(CharSequence text, String pattern, boolean firstOnly) {
        int[] next = next(pattern);
        List<Integer> found = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < text.length()) {
            if (text.charAt(i) == pattern.charAt(j)) {
                i++;
                j++;
            }
            if (j == pattern.length()) {
                found.add(i - j);
                if (firstOnly) {
                    break;
                }
                j = next[j - 1] + 1;
            } else if (i < text.length() && text.charAt(i) != pattern.charAt(j)) {
                if (j == 0) {
                    i++;
                } else {
                    j = next[j - 1] + 1;
                }
            }
        }
        return found;
    }

    public static int indexOf(CharSequence text, String pattern) {
        List<Integer> found = scan(text, pattern, true);
        return found.isEmpty() ? -1 : found.get(0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        return scan(text, pattern, false);
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.exit(1);
        }
        System.out.println(findAll(Files.readString(Path.of(args[0])), args[1]));
    }
}
