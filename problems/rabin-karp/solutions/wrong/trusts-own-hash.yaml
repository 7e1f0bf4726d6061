about: Never compares a character. It trusts a hash with constants of its own.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: |-
      hits(text, pattern, new Hashing('a', 65537, 10000019), 1, start -> true)
  - find: hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start))
    replace: |-
      hits(text, pattern, new Hashing('a', 65537, 10000019), Integer.MAX_VALUE, start -> true)
expect:
  group: worst-case
  verdict: wrong-algorithm
  hints: [compare-the-hit]
  points: [4, 5]
