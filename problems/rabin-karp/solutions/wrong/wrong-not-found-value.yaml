about: Returns 0 when there is no match.
edits:
  - find: first.isEmpty() ? -1
    replace: first.isEmpty() ? 0
expect:
  group: answers
  verdict: wrong-answer
  hints: [not-found-value]
  points: [6, 9]
