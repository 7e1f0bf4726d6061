about: Sorts whole suffixes as CharBuffer views, which copy nothing.
base: comparator-doubling
edits:
  - find: int[] classes = text.chars().toArray();
    replace: |-
      Arrays.sort(sa, Comparator.comparing(start -> java.nio.CharBuffer.wrap(text, start, text.length())));
      int[] classes = null;
  - find: len < n;
    replace: len < 0;
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-ranks]
  points: [4, 5]
