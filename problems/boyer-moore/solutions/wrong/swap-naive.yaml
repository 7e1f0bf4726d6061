about: Builds the right tables, but searches with naive search.
edits:
  - find: search(text, pattern, 1)
    replace: NaiveSearch.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: NaiveSearch.findAll(text, pattern)
expect:
  group: skipping
  verdict: too-slow
  hints: [bad-character-rule, good-suffix-rule]
  points: [4, 5]
