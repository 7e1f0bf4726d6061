about: Finds where two suffixes differ by a hash that wraps around at 64 bits.
base: comparator-doubling
edits:
  - find: int[] classes = text.chars().toArray();
    replace: |-
      long[] hash = new long[n + 1];
      long[] power = new long[n + 1];
      power[0] = 1;
      for (int i = 0; i < n; i++) {
          hash[i + 1] = hash[i] * 1_000_003 + text.charAt(i);
          power[i + 1] = power[i] * 1_000_003;
      }
      Arrays.sort(sa, (a, b) -> {
          int end = n - Math.max(a, b);
          int same = 0;
          for (int step = Integer.highestOneBit(end); step > 0; step /= 2) {
              int k = same + step;
              if (k <= end && hash[a + k] - hash[b + k] == (hash[a] - hash[b]) * power[k]) {
                  same = k;
              }
          }
          return same == end ? b - a : text.charAt(a + same) - text.charAt(b + same);
      });
      int[] classes = null;
  - find: len < n;
    replace: len < 0;
expect:
  group: worst-case
  verdict: wrong-answer
  hints: [pair-overflow]
  points: [4, 5]
