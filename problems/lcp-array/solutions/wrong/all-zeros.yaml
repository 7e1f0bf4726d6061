about: Returns zeros.
edits:
  - find: lcp[rank[start]] = common;
    replace: ''
expect:
  group: answers
  verdict: wrong-answer
  points: 0
