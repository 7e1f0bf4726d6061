about: Sets the first value even when there is none.
edits:
  - find: return lcp;
    replace: |-
      lcp[0] = 0;
      return lcp;
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [empty-text]
  points: 9
