about: Takes the shorter of the two shifts.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: Math.max(1, Math.min(badCharacterShift, goodSuffix[j]))
expect:
  group: skipping
  verdict: too-slow
  hints: [bad-character-rule, good-suffix-rule]
  points: [4, 5]
