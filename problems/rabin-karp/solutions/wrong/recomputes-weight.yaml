about: Works out the leading weight again for each window.
edits:
  - find: hash = reduce(hash - digit(start) * leadingWeight);
    replace: |-
      long leading = digit(start);
      for (int i = 1; i < length; i++) {
          leading = reduce(leading * hashing.base());
      }
      hash = reduce(hash - leading);
expect:
  group: worst-case
  verdict: too-slow
  hints: [roll-the-hash, compare-on-hit]
  points: [4, 5]
