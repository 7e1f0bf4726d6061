about: Takes upper and lower case for the same.
base: stream-of-substrings
edits:
  - find: '.equals(pattern)'
    replace: '.equalsIgnoreCase(pattern)'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [letter-case]
  points: 8
