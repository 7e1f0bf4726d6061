about: Leaves the last rank out of the search.
base: sparse-table
edits:
  - find: hi = sa.length - 1
    replace: hi = sa.length - 2
expect:
  group: answers
  verdict: wrong-answer
  hints: [greatest-suffix]
  points: [6, 9]
