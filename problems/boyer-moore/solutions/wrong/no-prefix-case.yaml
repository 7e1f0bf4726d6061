about: Shifts by m unless the whole good suffix recurs.
edits:
  - find: '= m - border;'
    replace: '= m;'
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far, prefix-case]
  points: [4, 5]
