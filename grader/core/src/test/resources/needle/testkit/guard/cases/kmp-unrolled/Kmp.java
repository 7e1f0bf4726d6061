package needle.search;
import java.util.*;
import java.util.stream.*;
public class Kmp {
static boolean same(char[] t, int s, char[] p) {
int j = 0;
while (j + 8 <= p.length
&& t[s + j + 0] == p[j + 0]
&& t[s + j + 1] == p[j + 1]
&& t[s + j + 2] == p[j + 2]
&& t[s + j + 3] == p[j + 3]
&& t[s + j + 4] == p[j + 4]
&& t[s + j + 5] == p[j + 5]
&& t[s + j + 6] == p[j + 6]
&& t[s + j + 7] == p[j + 7]
) {
j += 8;
}
while (j < p.length && t[s + j] == p[j]) {
j++;
}
return j == p.length;
}
public static int[] next(String pattern) {
int m = pattern.length();
int[] next = new int[m];
next[0] = -1;
for (int i = 1, j = -1; i < m; i++) {
while (j >= 0 && pattern.charAt(j + 1) != pattern.charAt(i)) {
j = next[j];
}
if (pattern.charAt(j + 1) == pattern.charAt(i)) {
j++;
}
next[i] = j;
}
return next;
}
public static int indexOf(CharSequence text, String pattern) {
List<Integer> all = findAll(text, pattern);
return all.isEmpty() ? -1 : all.get(0);
}

public static List<Integer> findAll(CharSequence text, String pattern) {
int m = pattern.length();
char[] t = text.toString().toCharArray();
char[] p = pattern.toCharArray();
List<Integer> r = new ArrayList<>();
for (int s = 0; s + m <= text.length(); s++) {
if (same(t, s, p)) {
r.add(s);
}
}
return r;
}
}
