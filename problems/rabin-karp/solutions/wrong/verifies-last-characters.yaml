about: Verifies only the last 16 characters of a hit.
edits:
  - find: int j = 0
    replace: int j = Math.max(0, pattern.length() - 16)
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
