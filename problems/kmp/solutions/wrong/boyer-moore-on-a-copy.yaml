about: Copies the text, which hides the order of its reads, and searches with Boyer-Moore.
edits:
  - find: search(text, pattern, 1)
    replace: BoyerMoore.findAll(text.toString(), pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: BoyerMoore.findAll(text.toString(), pattern)
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
