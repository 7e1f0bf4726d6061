about: Resumes after the end of a match.
base: char-arrays
edits:
  - find: findFrom(t, w, at + 1)
    replace: findFrom(t, w, at + w.length)
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
