about: Compares each pair of neighbours from their first characters.
edits:
  - find: common = Math.max(common - 1, 0);
    replace: common = 0;
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [4, 5]
