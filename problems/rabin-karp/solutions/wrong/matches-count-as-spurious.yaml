about: Reports every hash hit as spurious, true matches too.
edits:
  - find: start -> !matchesAt(text, pattern, start)
    replace: start -> true
expect:
  group: collisions
  verdict: wrong-answer
  hints: [true-matches]
  points: [6, 9]
