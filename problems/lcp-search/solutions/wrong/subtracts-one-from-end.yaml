about: Ends every range one rank early, so an empty one ends before it starts.
edits:
  - find: 'boundary(pattern, true))'
    replace: 'boundary(pattern, true) - 1)'
expect:
  group: answers
  verdict: wrong-answer
  hints: [half-open]
  points: [6, 9]
