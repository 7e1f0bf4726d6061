about: Enters the pattern's last character in the table, so a shift of 0 hangs the search.
edits:
  - find: j < m - 1
    replace: j < m
expect:
  group: tables
  verdict: wrong-answer
  hints: [last-character, endless-loop]
  points: [0, 5]
