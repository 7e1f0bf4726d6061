about: Uses the character code as the digit.
edits:
  - find: text.charAt(position) - hashing.zero()
    replace: text.charAt(position)
expect:
  group: tables
  verdict: wrong-answer
  hints: [given-hashing]
  points: [6, 9]
