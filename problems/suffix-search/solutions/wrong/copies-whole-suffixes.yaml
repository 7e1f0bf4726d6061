about: Cuts out each suffix to its end before comparing it.
base: whole-pattern
edits:
  - find: text.subSequence(start, end).toString()
    replace: text.subSequence(start, text.length()).toString().substring(0, end - start)
expect:
  group: worst-case
  verdict: too-slow
  hints: [copied-text, binary-search]
  points: [4, 5]
