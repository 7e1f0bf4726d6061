about: Copies the suffix array in place of inverting it.
edits:
  - find: 'rank[suffixArray[r]] = r;'
    replace: 'rank[r] = suffixArray[r];'
expect:
  group: answers
  verdict: wrong-answer
  hints: [inverse-array]
  points: [0, 5]
