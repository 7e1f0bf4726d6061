about: Turns a backward shift into none at all, and hangs.
edits:
  - find: Math.max(badCharacterShift, goodSuffix[j])
    replace: Math.max(badCharacterShift, 0)
expect:
  group: answers
  verdict: too-slow
  hints: [endless-loop, good-suffix-rule]
  points: [0, 5]
