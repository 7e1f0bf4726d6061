about: Leaves the empty suffix in the result.
base: cyclic-shifts
edits:
  - find: Arrays.copyOfRange(p, 1, n)
    replace: p
expect:
  group: answers
  verdict: wrong-answer
  hints: [keeps-sentinel]
  points: [6, 9]
