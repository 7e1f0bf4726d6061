about: Builds the right table, but searches with Boyer-Moore.
edits:
  - find: search(text, pattern, 1)
    replace: BoyerMoore.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: BoyerMoore.findAll(text, pattern)
expect:
  group: skipping
  verdict: wrong-algorithm
  hints: [use-the-shift]
  points: [4, 5]
