package needle.search;
import java.util.*;
import java.util.stream.*;
public class SuffixArray {
public static int[] build(String text) {
int n = text.length();
int[] rank = text.chars().toArray();

for (int k = 1; k < 2 * n; k *= 2) {
long[] key = new long[n];
for (int i = 0; i < n; i++) {
key[i] = ((long) rank[i] << 32) + (i + k < n ? rank[i + k] + 1 : 0);
}
TreeSet<Long> keys = new TreeSet<>(Arrays.stream(key).boxed().toList());
Arrays.setAll(rank, i -> keys.headSet(key[i]).size());
if (keys.size() == n) {
break;
}
}
int[] sa = new int[n];
for (int i = 0; i < n; i++) {
sa[rank[i]] = i;
}
return sa;
}
}
