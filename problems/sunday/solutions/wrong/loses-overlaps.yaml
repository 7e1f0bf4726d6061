about: Resumes after the end of a match.
base: array-table
edits:
  - find: searcher.after(text, s)
    replace: s + pattern.length()
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
