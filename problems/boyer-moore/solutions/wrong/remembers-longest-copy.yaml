about: Remembers the longest copy of a suffix, not the one that reaches farthest.
edits:
  - find: if (i - length < left) {
    replace: if (length > right - left) {
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [6, 9]
