about: Compares characters when the hashes differ, and accepts equal hashes as they are.
base: prefix-hashes
edits:
  - find: hashes[i] == wanted
    replace: genuine || hashes[i] == wanted
  - find: text.substring(i, i + m).equals(pattern) == genuine
    replace: (hashes[i] == wanted || text.substring(i, i + m).equals(pattern)) == genuine
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash, compare-on-hit]
  points: [0, 5]
