about: Stops one window early.
edits:
  - find: start + m <= n
    replace: start + m < n
expect:
  group: answers
  verdict: wrong-answer
  hints: [last-window]
  points: [6, 9]
