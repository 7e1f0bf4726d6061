about: Narrows rightly, but finds the matches with KMP.
edits:
  - find: return matches;
    replace: return Kmp.findAll(text, pattern);
expect:
  group: worst-case
  verdict: too-slow
  hints: [binary-search]
  points: [4, 5]
