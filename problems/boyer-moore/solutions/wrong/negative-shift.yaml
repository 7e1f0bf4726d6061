about: Follows the bad-character rule even when it points backwards.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: badCharacterShift
expect:
  group: answers
  verdict: runtime-error
  hints: [negative-index, endless-loop, good-suffix-rule]
  points: [0, 5]
