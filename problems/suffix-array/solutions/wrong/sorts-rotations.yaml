about: Wraps around the end of the text, and so sorts rotations.
base: comparator-doubling
edits:
  - find: 'i + half < n ? old[i + half] : -1'
    replace: old[(i + half) % n]
expect:
  group: answers
  verdict: wrong-answer
  hints: [sorts-rotations]
  points: [6, 9]
