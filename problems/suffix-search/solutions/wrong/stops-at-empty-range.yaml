about: Returns fewer than m ranges once one is empty.
base: recursive-bounds
edits:
  - find: return Arrays.asList(ranges);
    replace: |-
      return Arrays.asList(ranges).subList(0, Math.min(ranges.length,
              1 + (int) Arrays.stream(ranges).filter(range -> range.to() > 0).count()));
expect:
  group: ranges
  verdict: wrong-answer
  hints: [all-ranges]
  points: [6, 9]
