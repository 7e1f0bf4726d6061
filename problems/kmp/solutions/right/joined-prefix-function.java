package needle.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Computes one prefix function over pattern + '#' + text. Capping it at m makes a '#' in the data harmless. */
public class Kmp {
    static int[] prefixFunction(String s, int cap) {
        int[] pi = new int[s.length()];
        for (int i = 1; i < s.length(); i++) {
            int k = pi[i - 1];
            while (k > 0 && (k == cap || s.charAt(i) != s.charAt(k))) {
                k = pi[k - 1];
            }
            pi[i] = s.charAt(i) == s.charAt(k) ? k + 1 : 0;
        }
        return pi;
    }

    public static int[] next(String pattern) {
        return Arrays.stream(prefixFunction(pattern, pattern.length())).map(k -> k - 1).toArray();
    }

    public static List<Integer> findAll(CharSequence text, String pattern) {
        int m = pattern.length();
        int[] pi = prefixFunction(pattern + '#' + text, m);
        List<Integer> answer = new ArrayList<>();
        for (int i = 2 * m; i < pi.length; i++) {
            if (pi[i] == m) {
                answer.add(i - 2 * m);
            }
        }
        return answer;
    }

    public static int indexOf(CharSequence text, String pattern) {
        return findAll(text, pattern).stream().findFirst().orElse(-1);
    }
}
