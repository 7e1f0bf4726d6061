about: Searches with the bad-character rule alone.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: Math.max(badCharacterShift, 1)
expect:
  group: skipping
  verdict: too-slow
  hints: [good-suffix-rule]
  points: [4, 5]
