about: Has room for only 256 characters.
base: galil
edits:
  - find: new int[65536]
    replace: new int[256]
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
