about: Hashes each window from scratch. Every answer is right.
edits:
  - find: hash = reduce(hash - digit(start) * leadingWeight);
    replace: |-
      hash = 0;
      for (int i = 1; i < length; i++) {
          append(digit(start + i));
      }
expect:
  group: worst-case
  verdict: too-slow
  hints: [roll-the-hash, compare-on-hit]
  points: [4, 5]
