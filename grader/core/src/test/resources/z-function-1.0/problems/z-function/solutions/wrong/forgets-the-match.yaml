about: Compares every suffix from its start.
edits:
  - find: 'i < to ? Math.min(to - i, z[i - from]) : 0'
    replace: '0'
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
