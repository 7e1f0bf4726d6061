about: Takes the leading weight from Math.pow, which rounds.
edits:
  - find: reduce(leadingWeight * hashing.base())
    replace: (long) (Math.pow(hashing.base(), i) % hashing.modulus())
expect:
  group: tables
  verdict: wrong-answer
  hints: [rounded-power]
  points: [4, 5]
