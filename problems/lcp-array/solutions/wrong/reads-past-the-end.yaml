about: Watches the end of only one of the two suffixes.
edits:
  - find: Math.max(start, previous) + common
    replace: start + common
expect:
  group: answers
  verdict: runtime-error
  hints: [short-suffix]
  points: [6, 9]
