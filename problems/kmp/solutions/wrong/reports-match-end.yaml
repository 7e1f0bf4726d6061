about: Reports where a match ends.
edits:
  - find: matches.add(i - last)
    replace: matches.add(i)
expect:
  group: answers
  verdict: wrong-answer
  hints: [match-end]
  points: [6, 9]
