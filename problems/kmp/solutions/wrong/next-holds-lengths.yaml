about: Returns the lengths of the borders, not their last indices.
base: joined-prefix-function
edits:
  - find: k -> k - 1
    replace: k -> k
expect:
  group: tables
  verdict: wrong-answer
  hints: [border-lengths]
  points: [6, 9]
