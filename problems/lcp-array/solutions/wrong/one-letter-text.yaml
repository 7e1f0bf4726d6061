about: Returns nothing for a text of length 1.
edits:
  - find: return lcp;
    replace: 'return n < 2 ? new int[0] : lcp;'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [one-character-text]
  points: 9
