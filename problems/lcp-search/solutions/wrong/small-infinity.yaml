about: Takes 1000 for longer than any common prefix.
edits:
  - find: return Math.min(sharedWithLow[middle], sharedWithHigh[middle]);
    replace: return Math.min(1000, Math.min(sharedWithLow[middle], sharedWithHigh[middle]));
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [only-long-inputs]
  points: 9
