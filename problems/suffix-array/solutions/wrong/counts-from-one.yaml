about: Returns positions counted from 1.
base: comparator-doubling
edits:
  - find: Integer::intValue
    replace: i -> i + 1
expect:
  group: answers
  verdict: wrong-answer
  hints: [counts-from-one]
  points: [6, 9]
