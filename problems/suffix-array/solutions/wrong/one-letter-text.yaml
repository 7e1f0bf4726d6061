about: Is right on every text but those of length 1.
edits:
  - find: int n = text.length();
    replace: |-
      int n = text.length();
      if (n == 1) {
          return new int[] {1};
      }
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [one-character-text]
  points: 9
