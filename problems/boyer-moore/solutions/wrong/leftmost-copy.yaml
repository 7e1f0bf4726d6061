about: Aligns the good suffix with its leftmost copy, which is too far.
edits:
  - find: int i = 0; i < m - 1; i++
    replace: int i = m - 2; i >= 0; i--
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far, nearest-copy]
  points: [0, 5]
