about: Looks for the next character as a char, which wraps to 0 after the greatest.
edits:
  - find: k, c + 1
    replace: k, (char) (c + 1)
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [greatest-character]
  points: 9
