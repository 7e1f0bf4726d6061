about: Takes the bad-character shift only where nothing has matched.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: 'j == m - 1 ? badCharacterShift : goodSuffix[j]'
expect:
  group: skipping
  verdict: too-slow
  hints: [bad-character-rule]
  points: [4, 5]
