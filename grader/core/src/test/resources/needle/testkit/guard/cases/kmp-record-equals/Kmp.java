package needle.search;
import java.util.*;
import java.util.stream.*;
public class Kmp {
record Word(List<Integer> letters) { }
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
List<Integer> t = text.chars().boxed().toList();
List<Integer> p = pattern.chars().boxed().toList();
List<Integer> r = new ArrayList<>();
for (int s = 0; s + m <= text.length(); s++) {
if (new Word(t.subList(s, s + m)).equals(new Word(p))) {
r.add(s);
}
}
return r;
}
}
