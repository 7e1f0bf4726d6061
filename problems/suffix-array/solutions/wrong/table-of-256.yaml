about: Has buckets for only 256 characters.
base: cyclic-shifts
edits:
  - find: classes = 65537
    replace: classes = 257
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
