about: Multiplies the hash by the base in int.
edits:
  - find: (long) hash * hashing.base()
    replace: hash * hashing.base()
expect:
  group: tables
  verdict: wrong-answer
  hints: [hash-arithmetic]
  points: [6, 9]
