about: Verifies only when the modulus is small.
base: prefix-hashes
edits:
  - find: text.substring(i, i + m).equals(pattern) == genuine
    replace: (hashing.modulus() > 1_000_000 || text.substring(i, i + m).equals(pattern)) == genuine
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
