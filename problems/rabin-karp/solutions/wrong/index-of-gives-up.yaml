about: Its indexOf answers -1 if the first hit is spurious.
edits:
  - find: 1, start -> matchesAt(text, pattern, start));
    replace: 1, start -> true);
  - find: first.isEmpty() ?
    replace: first.isEmpty() || !matchesAt(text, pattern, first.get(0)) ?
expect:
  group: collisions
  verdict: wrong-answer
  hints: [gives-up]
  points: [6, 9]
