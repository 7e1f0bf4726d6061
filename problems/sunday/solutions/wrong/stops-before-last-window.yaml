about: Leaves the loop one window too soon, so as not to read past the end.
edits:
  - find: 'if (start + m == n) {'
    replace: 'if (start + m >= n - 1) {'
expect:
  group: answers
  verdict: wrong-answer
  hints: [last-window, use-the-shift]
  points: [0, 5]
