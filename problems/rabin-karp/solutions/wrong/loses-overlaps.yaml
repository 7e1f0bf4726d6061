about: Drops a match that overlaps the one before.
edits:
  - find: return hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start));
    replace: |-
      int[] free = {0};
      return hits(text, pattern, hashing, Integer.MAX_VALUE,
              at -> at >= free[0] && matchesAt(text, pattern, at) && (free[0] = at + pattern.length()) > 0);
expect:
  group: answers
  verdict: wrong-answer
  hints: [lost-overlaps]
  points: [6, 9]
