about: Lowers the common length even when it is 0.
edits:
  - find: common = Math.max(common - 1, 0);
    replace: common--;
expect:
  group: answers
  verdict: runtime-error
  hints: [negative-index]
  points: [0, 5]
