about: Never reads the last character of the text.
edits:
  - find: i < n &&
    replace: i < n - 1 &&
expect:
  group: answers
  verdict: wrong-answer
  hints: [last-window]
  points: [6, 9]
