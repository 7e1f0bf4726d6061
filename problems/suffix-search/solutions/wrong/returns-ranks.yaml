about: Returns ranks in place of positions.
edits:
  - find: matches.add(suffixArray[rank])
    replace: matches.add(rank)
expect:
  group: answers
  verdict: wrong-answer
  hints: [ranks-not-positions]
  points: [6, 9]
