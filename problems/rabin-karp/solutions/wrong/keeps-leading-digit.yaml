about: Adds the new digit but never takes the old one away.
edits:
  - find: hash = reduce(hash - digit(start) * leadingWeight);
    replace: ''
expect:
  group: tables
  verdict: wrong-answer
  hints: [rolling-step]
  points: [0, 5]
