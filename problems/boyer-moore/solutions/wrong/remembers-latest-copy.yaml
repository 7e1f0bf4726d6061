about: Remembers the latest copy of a suffix, however short.
edits:
  - find: if (i - length < left) {
    replace: if (length > 0) {
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [6, 9]
