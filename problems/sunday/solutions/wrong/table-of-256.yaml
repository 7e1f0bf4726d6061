about: Has room for only 256 characters.
base: array-table
edits:
  - find: Character.MAX_VALUE + 1
    replace: '256'
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: [6, 9]
