about: Shifts by m + 2 past a character that is not in the pattern.
edits:
  - find: stop, m + 1
    replace: stop, m + 2
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
