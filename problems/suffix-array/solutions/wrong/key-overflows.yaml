about: Packs two ranks into an int, which overflows on high characters and long texts.
base: random-quicksort
edits:
  - find: (long) rank[i] << 32 |
    replace: rank[i] * 65_537 +
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [pair-overflow]
  points: 9
