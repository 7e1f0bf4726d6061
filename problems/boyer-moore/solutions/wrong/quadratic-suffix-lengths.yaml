about: Measures each common suffix from scratch.
edits:
  - find: 'i > left ? Math.min(i - left, lengths[m - 1 - (right - i)]) : 0'
    replace: '0'
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [6, 9]
