about: Returns the text's length when there is no match.
edits:
  - find: first.isEmpty() ? -1
    replace: first.isEmpty() ? text.length()
expect:
  group: answers
  verdict: wrong-answer
  hints: [not-found-value]
  points: [6, 9]
