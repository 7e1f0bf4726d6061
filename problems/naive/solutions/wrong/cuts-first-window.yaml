about: Cuts out the first window even when the pattern is longer than the text.
edits:
  - find: int n = text.length();
    replace: |-
      int n = text.length();
      String first = text.toString().substring(0, pattern.length());
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [long-pattern]
  points: 8
