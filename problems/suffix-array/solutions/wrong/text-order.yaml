about: Returns the suffixes unsorted.
edits:
  - find: k < n; k *= 2
    replace: k < 0; k *= 2
expect:
  group: answers
  verdict: wrong-answer
  points: 0
