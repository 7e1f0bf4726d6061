about: Never compares the first character of a window.
edits:
  - find: j >= 0; j--
    replace: j > 0; j--
expect:
  group: answers
  verdict: wrong-answer
  hints: [partial-comparison]
  points: [0, 5]
