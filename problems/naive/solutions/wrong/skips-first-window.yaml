about: Counts from 1, and so never tries position 0.
edits:
  - find: int start = 0
    replace: int start = 1
expect:
  group: answers
  verdict: wrong-answer
  hints: [first-window]
  points: [6, 9]
