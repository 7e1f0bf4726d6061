about: Looks at the first suffix even when there is none.
base: interval-tree
edits:
  - find: 'pos.length == 0 ? new Range(0, 0) : '
    replace: ''
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [empty-text]
  points: 9
