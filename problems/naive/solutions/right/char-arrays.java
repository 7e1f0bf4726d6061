package needle.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Copies both strings into arrays and compares in a labelled loop. A main method for timing is left over. */
public class NaiveSearch {
    public static int indexOf(CharSequence text, String pattern) {
        return findFrom(text.toString().toCharArray(), pattern.toCharArray(), 0);
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        char[] t = text.toString().toCharArray();
        char[] w = pattern.toCharArray();
        List<Integer> result = new ArrayList<>();
        for (int at = findFrom(t, w, 0); at != -1; at = findFrom(t, w, at + 1)) {
            result.add(at);
        }
        return result;
    }

    static int findFrom(char[] t, char[] w, int from) {
        windows:
        for (int i = from; i <= t.length - w.length; i++) {
            for (int j = 0; j < w.length; j++) {
                if (t[i + j] != w[j]) {
                    continue windows;
                }
            }
            return i;
        }
        return -1;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long began = System.nanoTime();
        System.out.println(findAll(in.nextLine(), in.nextLine()));
        System.out.printf("%d ns%n", System.nanoTime() - began);
        System.exit(0);
    }
}
