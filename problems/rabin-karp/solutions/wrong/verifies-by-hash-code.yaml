about: Verifies a hit by comparing hash codes.
edits:
  - find: Integer.MAX_VALUE, start -> matchesAt(text, pattern, start));
    replace: |-
      Integer.MAX_VALUE,
              start -> text.subSequence(start, start + pattern.length()).toString().hashCode() == pattern.hashCode());
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
