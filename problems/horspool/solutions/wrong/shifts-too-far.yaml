about: Shifts by m + 1 past a character that is not in the table.
edits:
  - find: getOrDefault(stop, m)
    replace: getOrDefault(stop, m + 1)
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
