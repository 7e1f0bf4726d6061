about: Does not verify the last character of a hit.
edits:
  - find: j < pattern.length()
    replace: j < pattern.length() - 1
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
