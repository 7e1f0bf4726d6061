about: Always reduces modulo 101, whatever modulus is given.
edits:
  - find: Math.floorMod(value, hashing.modulus())
    replace: Math.floorMod(value, 101)
expect:
  group: tables
  verdict: wrong-answer
  hints: [given-hashing]
  points: [6, 9]
