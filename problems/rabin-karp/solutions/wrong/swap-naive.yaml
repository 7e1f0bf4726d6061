about: Has the right hashes, but searches with naive search.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: NaiveSearch.findAll(text, pattern)
  - find: hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start))
    replace: NaiveSearch.findAll(text, pattern)
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-on-hit, compare-the-hit]
  points: [4, 5]
