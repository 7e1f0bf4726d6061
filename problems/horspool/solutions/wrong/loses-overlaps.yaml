about: Shifts by the whole pattern after a match.
edits:
  - find: matches.add(start);
    replace: |-
      matches.add(start);
      start += m;
      continue;
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
