about: Carries the common length from rank to rank, not along the text.
edits:
  - find: 'for (int start = 0; start < n; start++) {'
    replace: 'for (int start : suffixArray) {'
expect:
  group: answers
  verdict: wrong-answer
  hints: [carried-too-much]
  points: [0, 5]
