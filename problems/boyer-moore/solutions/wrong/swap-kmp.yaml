about: Builds the right tables, but searches with KMP.
edits:
  - find: search(text, pattern, 1)
    replace: Kmp.findAll(text, pattern)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: Kmp.findAll(text, pattern)
expect:
  group: skipping
  verdict: too-slow
  hints: [whole-text-read]
  points: [4, 5]
