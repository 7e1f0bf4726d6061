about: Reports the position before each match.
edits:
  - find: matches.add(i - last);
    replace: matches.add(i - m);
expect:
  group: answers
  verdict: wrong-answer
  hints: [positions-off]
  points: [6, 9]
