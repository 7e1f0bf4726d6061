about: Sorts the suffixes by comparing them in place, character by character.
base: comparator-doubling
edits:
  - find: int[] classes = text.chars().toArray();
    replace: |-
      char[] s = text.toCharArray();
      Arrays.sort(sa, (a, b) -> Arrays.compare(s, a, n, s, b, n));
      int[] classes = null;
  - find: len < n;
    replace: len < 0;
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-ranks]
  points: [4, 5]
