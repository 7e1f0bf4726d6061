about: Reports positions counted from 1.
edits:
  - find: matches.add(start)
    replace: matches.add(start + 1)
expect:
  group: answers
  verdict: wrong-answer
  hints: [counts-from-one]
  points: [6, 9]
