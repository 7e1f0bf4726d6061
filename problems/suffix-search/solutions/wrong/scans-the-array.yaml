about: Walks through the range in place of halving it.
edits:
  - find: (low + high) >>> 1
    replace: low
expect:
  group: worst-case
  verdict: too-slow
  hints: [binary-search]
  points: [4, 5]
