about: Builds the right tables, but searches with Sunday.
edits:
  - find: search(text, pattern, 1)
    replace: Sunday.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: Sunday.findAll(text, pattern)
expect:
  group: skipping
  verdict: too-slow
  hints: [good-suffix-rule]
  points: [4, 5]
