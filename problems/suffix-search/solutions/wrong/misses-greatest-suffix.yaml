about: Leaves the last rank out of the search.
edits:
  - find: new Range(0, suffixArray.length)
    replace: new Range(0, Math.max(0, suffixArray.length - 1))
expect:
  group: ranges
  verdict: wrong-answer
  hints: [greatest-suffix]
  points: [6, 9]
