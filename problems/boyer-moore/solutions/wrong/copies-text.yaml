about: Copies the whole text first, so nothing is skipped.
edits:
  - find: search(text, pattern, 1)
    replace: search(text.toString(), pattern, 1)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: search(text.toString(), pattern, Integer.MAX_VALUE)
expect:
  group: skipping
  verdict: too-slow
  hints: [copied-text]
  points: [4, 5]
