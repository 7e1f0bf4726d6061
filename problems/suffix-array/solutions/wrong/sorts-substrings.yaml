about: Sorts the suffixes as substrings.
base: comparator-doubling
edits:
  - find: int[] classes = text.chars().toArray();
    replace: |-
      Arrays.sort(sa, Comparator.comparing(text::substring));
      int[] classes = null;
  - find: len < n;
    replace: len < 0;
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-ranks]
  points: [4, 5]
