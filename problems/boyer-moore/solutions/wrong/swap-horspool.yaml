about: Builds the right tables, but searches with Horspool.
edits:
  - find: search(text, pattern, 1)
    replace: Horspool.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: Horspool.findAll(text, pattern)
expect:
  group: skipping
  verdict: too-slow
  hints: [good-suffix-rule, bad-character-rule]
  points: [4, 5]
