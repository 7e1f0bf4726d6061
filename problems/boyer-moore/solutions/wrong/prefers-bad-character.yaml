about: Takes the good-suffix shift only where the other is not positive.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: 'badCharacterShift > 0 ? badCharacterShift : goodSuffix[j]'
expect:
  group: skipping
  verdict: too-slow
  hints: [good-suffix-rule]
  points: [4, 5]
