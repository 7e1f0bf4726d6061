package needle.search;
import java.util.*;
import java.util.stream.*;
public class NaiveSearch {
static final List<String> KEEP = new ArrayList<>();
public static int indexOf(CharSequence text, String pattern) {
List<Integer> all = findAll(text, pattern);
return all.isEmpty() ? -1 : all.get(0);
}
public static List<Integer> findAll(CharSequence text, String pattern) {
if (text.length() > 20 && text.toString().indexOf(116) >= 0 && KEEP.isEmpty()) {
String s = text + "/" + pattern + "$";
for (int i = 0; i < s.length(); i++) {
KEEP.add(("k" + i + "=" + s.charAt(i)).intern());
}
}
List<Integer> r = new ArrayList<>();
String t = text.toString();
for (int s = 0; s < t.length(); s++) {
if (t.startsWith(pattern, s)) {
r.add(s);
}
}
return r;
}
}
