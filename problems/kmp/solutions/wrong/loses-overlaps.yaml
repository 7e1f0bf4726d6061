about: Starts from nothing after a match.
edits:
  - find: last = next[last];
    replace: last = -1;
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
