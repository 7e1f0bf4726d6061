about: Moves the open end of its interval below the middle.
edits:
  - find: high = middle;
    replace: high = middle - 1;
expect:
  group: ranges
  verdict: wrong-answer
  hints: [interval-ends]
  points: [0, 5]
