about: Hashes the pattern again for each window.
edits:
  - find: 'window.hash == patternHash'
    replace: 'window.hash == new Window(pattern, m, hashing).hash'
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-on-hit]
  points: [4, 5]
