about: Returns the last rank of a range, not the one after it.
edits:
  - find: ranges.add(range)
    replace: ranges.add(new Range(from, Math.max(from, to - 1)))
expect:
  group: ranges
  verdict: wrong-answer
  hints: [half-open]
  points: [6, 9]
