about: Keeps the common length, but cuts out a substring for every suffix.
base: next-neighbour
edits:
  - find: int j = suffixArray[following];
    replace: |-
      int j = suffixArray[following];
      String other = text.substring(j);
  - find: text.charAt(j + k)
    replace: other.charAt(k)
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [4, 5]
