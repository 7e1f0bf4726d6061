about: Builds the right table, but searches with naive search.
edits:
  - find: search(text, pattern, 1)
    replace: NaiveSearch.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: NaiveSearch.findAll(text, pattern)
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
