about: Builds the right table, but searches with Sunday.
edits:
  - find: search(text, pattern, 1)
    replace: Sunday.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: Sunday.findAll(text, pattern)
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
