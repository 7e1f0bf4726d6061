about: Finds each range minimum by scanning the LCP array.
base: sparse-table
edits:
  - find: Math.min(min[k][Math.min(a, b) + 1], min[k][Math.max(a, b) + 1 - (1 << k)])
    replace: java.util.Arrays.stream(min[0], Math.min(a, b) + 1, Math.max(a, b) + 1).min().getAsInt()
expect:
  group: worst-case
  verdict: too-slow
  hints: [prepare-minima]
  points: [4, 5]
