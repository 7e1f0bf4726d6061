package needle.search;
import java.util.*;
import java.util.stream.*;
public class SuffixArray {
public static int[] build(String text) {
int n = text.length();
int[] rank = text.chars().toArray();
List<Integer> open = IntStream.range(0, n).boxed().collect(Collectors.toList());
for (int k = 1; k < 2 * n; k *= 2) {
long[] key = new long[n];
for (int i = 0; i < n; i++) {
key[i] = ((long) rank[i] << 32) + (i + k < n ? rank[i + k] + 1 : 0);
}
long[] sorted = Arrays.stream(key).distinct().sorted().toArray();
Arrays.setAll(rank, i -> Arrays.binarySearch(sorted, key[i]));
int[] count = new int[n];
Arrays.stream(rank).forEach(r -> count[r]++);
Set<Integer> settled = IntStream.range(0, n).filter(i -> count[rank[i]] == 1).boxed().collect(Collectors.toSet());
open.removeAll(settled);
if (open.isEmpty()) {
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
