about: Returns null in place of an empty range.
edits:
  - find: return new Range(boundary(pattern, false), boundary(pattern, true));
    replace: |-
      Range range = new Range(boundary(pattern, false), boundary(pattern, true));
      return range.from() == range.to() ? null : range;
expect:
  group: answers
  verdict: wrong-answer
  hints: [empty-range]
  points: [6, 9]
