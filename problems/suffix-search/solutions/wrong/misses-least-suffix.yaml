about: Counts ranks from 1, and so leaves out rank 0.
base: recursive-bounds
edits:
  - find: int left = 0
    replace: int left = 1
expect:
  group: ranges
  verdict: wrong-answer
  hints: [least-suffix]
  points: [6, 9]
