about: Remembers the latest copy of a suffix, not the farthest. That is quadratic on abab...
edits:
  - find: i - length < left
    replace: 'true'
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [6, 9]
