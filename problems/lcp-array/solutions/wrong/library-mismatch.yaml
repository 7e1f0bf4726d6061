about: Compares each pair of neighbours from scratch with Arrays.mismatch.
base: permuted-lcp
edits:
  - find: 'i == 0 ? 0 : Math.max(0, plcp[i - 1] - 1)'
    replace: Arrays.mismatch(s, i, s.length, s, phi[i], s.length)
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [4, 5]
