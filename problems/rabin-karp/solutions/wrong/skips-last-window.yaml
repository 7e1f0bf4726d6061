about: Has every hash, but stops searching one window early.
base: big-integer-rolling
edits:
  - find: s < keys.length
    replace: s < keys.length - 1
expect:
  group: answers
  verdict: wrong-answer
  hints: [last-window]
  points: [6, 9]
