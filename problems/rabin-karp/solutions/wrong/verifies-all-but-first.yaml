about: Does not verify the first character of a hit.
edits:
  - find: int j = 0
    replace: int j = 1
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
