about: Sets the second entry of the table even when there is none.
edits:
  - find: 'next[0] = -1;'
    replace: |-
      next[0] = -1;
      next[1] = -1;
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [one-character-pattern]
  points: [6, 9]
