about: Never compares the last character of the text.
edits:
  - find: + common < n
    replace: + common < n - 1
expect:
  group: answers
  verdict: wrong-answer
  hints: [stops-early]
  points: [6, 9]
