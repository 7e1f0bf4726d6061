about: Leaves the pattern's last character out of the table, as Horspool does.
edits:
  - find: j < m;
    replace: j < m - 1;
expect:
  group: tables
  verdict: wrong-answer
  hints: [last-character, shifted-too-far]
  points: [0, 5]
