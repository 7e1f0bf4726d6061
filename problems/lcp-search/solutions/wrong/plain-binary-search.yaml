about: Compares each middle suffix from its first character.
edits:
  - find: int known = Math.max(lowMatch, highMatch);
    replace: int known = 0;
  - find: 'lowIsCloser ? sharedWithLow[middle] : sharedWithHigh[middle]'
    replace: known
expect:
  group: worst-case
  verdict: too-slow
  hints: [use-the-lcp]
  points: [4, 5]
