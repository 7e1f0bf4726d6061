about: Shifts by the whole pattern after a match.
edits:
  - find: start += goodSuffix[0];
    replace: start += m;
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
