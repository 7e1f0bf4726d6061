about: Gives an empty range for every prefix.
edits:
  - find: new Range(0, suffixArray.length)
    replace: new Range(0, 0)
expect:
  group: ranges
  verdict: wrong-answer
  points: 0
