about: Packs a pair of classes into an int as first * 100000 + second.
base: comparator-doubling
edits:
  - find: Comparator.<Integer>comparingInt(i -> old[i])
    replace: 'Comparator.<Integer>comparingInt(i -> half == 1 ? old[i] : old[i] * 100_000)'
expect:
  group: worst-case
  verdict: wrong-answer
  hints: [pair-overflow]
  points: [4, 5]
