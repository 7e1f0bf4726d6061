about: Carries the whole common length over to the next suffix.
edits:
  - find: common = Math.max(common - 1, 0);
    replace: ''
expect:
  group: answers
  verdict: wrong-answer
  hints: [carried-too-much]
  points: [0, 5]
