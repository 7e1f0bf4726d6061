about: Looks for a stop character after the last window.
edits:
  - find: start + m == n
    replace: 'false'
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-text]
  points: [6, 9]
