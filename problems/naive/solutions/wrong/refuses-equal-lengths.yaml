about: Gives up when the text is no longer than the pattern.
edits:
  - find: 'start + m <= n &&'
    replace: 'start + m <= n && m < n &&'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [equal-lengths]
  points: 8
