about: Takes every hash hit for a match.
edits:
  - find: '1, start -> matchesAt(text, pattern, start)'
    replace: '1, start -> true'
  - find: Integer.MAX_VALUE, start -> matchesAt(text, pattern, start)
    replace: Integer.MAX_VALUE, start -> true
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
