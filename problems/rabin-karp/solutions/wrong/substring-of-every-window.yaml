about: Cuts out and compares every window, whatever its hash.
base: prefix-hashes
edits:
  - find: hashes[i] == wanted
    replace: genuine || hashes[i] == wanted
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-on-hit, compare-the-hit]
  points: [4, 5]
