about: Tries windows that stick out of the text.
edits:
  - find: start + m <= n
    replace: start < n
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-text]
  points: [6, 9]
