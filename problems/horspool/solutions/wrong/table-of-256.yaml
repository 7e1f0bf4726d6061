about: Has room for only 256 characters.
base: array-table
edits:
  - find: ALPHABET = 65536
    replace: ALPHABET = 256
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
