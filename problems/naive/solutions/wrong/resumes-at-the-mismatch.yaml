about: Begins the next window at the character that failed.
edits:
  - find: 'if (matchesAt(text, pattern, start)) {'
    replace: |-
      int j = 0;
      while (j < m && text.charAt(start + j) == pattern.charAt(j)) {
          j++;
      }
      if (j < m) {
          start += Math.max(0, j - 1);
      } else {
expect:
  group: single-match
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
