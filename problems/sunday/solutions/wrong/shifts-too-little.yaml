about: Shifts by m, as Horspool does, past a character that is not in the pattern.
edits:
  - find: stop, m + 1
    replace: stop, m
expect:
  group: skipping
  verdict: wrong-algorithm
  hints: [use-the-shift]
  points: [4, 5]
