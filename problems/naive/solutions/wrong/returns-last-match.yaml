about: Gives the last match from indexOf.
base: recursive-comparison
edits:
  - find: all.get(0)
    replace: all.get(all.size() - 1)
expect:
  group: answers
  verdict: wrong-answer
  hints: [first-match]
  points: [6, 9]
