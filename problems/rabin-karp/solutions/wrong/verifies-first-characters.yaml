about: Verifies only the first 16 characters of a hit.
edits:
  - find: j < pattern.length()
    replace: j < Math.min(16, pattern.length())
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
