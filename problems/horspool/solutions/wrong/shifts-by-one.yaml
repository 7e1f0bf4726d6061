about: Shifts by 1 past a character that is not in the table.
edits:
  - find: getOrDefault(stop, m)
    replace: getOrDefault(stop, 1)
expect:
  group: skipping
  verdict: too-slow
  hints: [use-the-shift]
  points: [4, 5]
