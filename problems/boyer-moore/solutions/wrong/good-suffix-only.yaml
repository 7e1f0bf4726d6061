about: Searches with the good-suffix rule alone.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: goodSuffix[j]
expect:
  group: skipping
  verdict: too-slow
  hints: [bad-character-rule]
  points: [4, 5]
