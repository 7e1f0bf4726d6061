about: Reads the first rank even when the text is empty.
edits:
  - find: k < n; k *= 2
    replace: k == 1 || k < n; k *= 2
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [empty-text]
  points: 9
