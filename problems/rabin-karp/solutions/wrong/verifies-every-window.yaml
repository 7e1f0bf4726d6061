about: Compares the characters first and the hashes second.
edits:
  - find: window.hash == patternHash && wanted.test(window.start)
    replace: wanted.test(window.start) && window.hash == patternHash
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-on-hit, compare-the-hit]
  points: [4, 5]
