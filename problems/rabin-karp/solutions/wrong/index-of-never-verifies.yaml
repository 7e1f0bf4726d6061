about: Verifies in findAll, but trusts the hash in indexOf.
edits:
  - find: '1, start -> matchesAt(text, pattern, start)'
    replace: '1, start -> true'
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
