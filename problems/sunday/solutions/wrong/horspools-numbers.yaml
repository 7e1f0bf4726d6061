about: Returns distances to the last position, and adds the missing 1 in the search.
edits:
  - find: m - j);
    replace: m - 1 - j);
  - find: shifts.getOrDefault(stop, m + 1)
    replace: shifts.getOrDefault(stop, m) + 1
expect:
  group: tables
  verdict: wrong-answer
  hints: [shifts-off-by-one]
  points: [6, 9]
