about: Returns n - 1 entries, one for each pair of neighbours.
edits:
  - find: return lcp;
    replace: 'return n == 0 ? lcp : java.util.Arrays.copyOfRange(lcp, 1, n);'
expect:
  group: answers
  verdict: wrong-answer
  hints: [next-rank]
  points: [6, 9]
