about: Has the right hashes, but searches a copy of the text with Boyer-Moore.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: BoyerMoore.findAll(text.toString(), pattern)
  - find: hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start))
    replace: BoyerMoore.findAll(text.toString(), pattern)
expect:
  group: worst-case
  verdict: wrong-algorithm
  hints: [compare-the-hit]
  points: [4, 5]
