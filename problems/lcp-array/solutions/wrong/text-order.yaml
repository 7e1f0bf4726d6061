about: Stores the values by position, not by rank.
edits:
  - find: lcp[rank[start]] = common
    replace: lcp[start] = common
expect:
  group: answers
  verdict: wrong-answer
  hints: [stored-by-position]
  points: [6, 9]
