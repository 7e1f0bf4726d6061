about: Looks at the first suffix even when there is none.
edits:
  - find: Range range = new Range(0, suffixArray.length);
    replace: |-
      int least = suffixArray[0];
      Range range = new Range(0, suffixArray.length);
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [empty-text]
  points: 9
