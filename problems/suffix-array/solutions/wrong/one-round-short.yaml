about: Stops doubling one round early.
edits:
  - find: k < n; k *= 2
    replace: '2 * k < n; k *= 2'
expect:
  group: answers
  verdict: wrong-answer
  hints: [doubling-rounds]
  points: [0, 5]
