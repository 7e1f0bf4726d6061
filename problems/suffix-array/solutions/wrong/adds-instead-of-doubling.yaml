about: Lengthens the sorted prefix by one character a round.
edits:
  - find: k *= 2
    replace: k++
  - find: copyOfRange(rank, k
    replace: copyOfRange(text.chars().map(c -> c + 1).toArray(), k
expect:
  group: worst-case
  verdict: too-slow
  hints: [compare-ranks]
  points: [4, 5]
