about: Takes a for the least character there is.
edits:
  - find: c -> c + 1
    replace: |-
      c -> c - 'a' + 1
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
