about: Always tries the first window, even when the text is too short for it.
edits:
  - find: start + m <= n
    replace: start <= Math.max(0, n - m)
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [long-pattern]
  points: 8
