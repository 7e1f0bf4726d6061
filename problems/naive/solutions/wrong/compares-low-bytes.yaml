about: Compares only the low byte of each character.
edits:
  - find: text.charAt(start + j) != pattern.charAt(j)
    replace: (byte) text.charAt(start + j) != (byte) pattern.charAt(j)
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [table-too-small]
  points: 8
