about: Returns the last rank of the range, not the one after it.
base: sparse-table
edits:
  - find: farthest(mid, sa.length, m) + 1
    replace: farthest(mid, sa.length, m)
expect:
  group: answers
  verdict: wrong-answer
  hints: [half-open]
  points: [6, 9]
