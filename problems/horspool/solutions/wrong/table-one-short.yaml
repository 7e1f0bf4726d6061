about: Has no room for the greatest character.
base: array-table
edits:
  - find: ALPHABET = 65536
    replace: ALPHABET = Character.MAX_VALUE
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
