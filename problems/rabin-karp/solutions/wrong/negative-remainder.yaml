about: Reduces with %, which leaves a negative value negative.
edits:
  - find: Math.floorMod(value, hashing.modulus())
    replace: (int) (value % hashing.modulus())
expect:
  group: tables
  verdict: wrong-answer
  hints: [negative-remainder, hash-arithmetic]
  points: [4, 5]
