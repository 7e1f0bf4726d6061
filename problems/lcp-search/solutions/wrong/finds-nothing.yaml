about: Always gives an empty range.
edits:
  - find: boundary(pattern, true)
    replace: boundary(pattern, false)
expect:
  group: answers
  verdict: wrong-answer
  points: 0
