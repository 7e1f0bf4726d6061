about: Takes in a character after the last window.
edits:
  - find: 'if (start + length == text.length()) {'
    replace: |-
      int entering = digit(start + length);
      if (start + length == text.length()) {
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-text]
  points: [4, 5]
