about: Has the right hashes, but searches with KMP.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: Kmp.findAll(text, pattern)
  - find: hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start))
    replace: Kmp.findAll(text, pattern)
expect:
  group: worst-case
  verdict: wrong-algorithm
  hints: [compare-the-hit]
  points: [4, 5]
