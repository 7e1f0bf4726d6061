about: Hashes the first window without asking whether the text is that long.
edits:
  - find: m > text.length()
    replace: 'false'
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [long-pattern]
  points: 9
