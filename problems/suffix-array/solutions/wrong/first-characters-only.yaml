about: Orders the suffixes by their first 64 characters only.
edits:
  - find: k < n; k *= 2
    replace: k < Math.min(n, 64); k *= 2
expect:
  group: answers
  verdict: wrong-answer
  hints: [doubling-rounds]
  points: [0, 5]
