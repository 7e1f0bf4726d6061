about: Skips min(l, r) characters and never uses the LCP array.
edits:
  - find: int known = Math.max(lowMatch, highMatch);
    replace: int known = Math.min(lowMatch, highMatch);
  - find: 'lowIsCloser ? sharedWithLow[middle] : sharedWithHigh[middle]'
    replace: known
expect:
  group: worst-case
  verdict: too-slow
  hints: [use-the-lcp]
  points: [4, 5]
