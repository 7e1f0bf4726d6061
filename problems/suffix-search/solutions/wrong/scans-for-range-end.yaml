about: Finds the start of a range by binary search, and walks to its end.
edits:
  - find: int to = firstAtLeast(text, suffixArray, range, k, c + 1);
    replace: |-
      int to = from;
      while (to < range.to() && text.charAt(suffixArray[to] + k) == c) {
          to++;
      }
expect:
  group: worst-case
  verdict: too-slow
  hints: [binary-search]
  points: [4, 5]
