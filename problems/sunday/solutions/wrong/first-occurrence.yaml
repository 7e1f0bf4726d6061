about: Takes the shift from the first copy of a character, which is too far.
edits:
  - find: shifts.put(
    replace: shifts.putIfAbsent(
expect:
  group: tables
  verdict: wrong-answer
  hints: [last-occurrence, shifted-too-far]
  points: [0, 5]
