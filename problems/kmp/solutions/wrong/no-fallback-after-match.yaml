about: Goes on from the end of the pattern after a match.
edits:
  - find: 'last = next[last];'
    replace: continue;
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-pattern]
  points: [0, 5]
