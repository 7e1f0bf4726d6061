about: Keeps its tables in static fields, which the next object overwrites.
edits:
  - find: private final int[] sharedWithLow
    replace: private static int[] sharedWithLow
  - find: private final int[] sharedWithHigh
    replace: private static int[] sharedWithHigh
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [left-behind]
  points: 9
