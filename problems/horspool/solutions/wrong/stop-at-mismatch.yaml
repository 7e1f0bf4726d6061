about: Takes the mismatched character for the stop character.
edits:
  - find: char stop = text.charAt(start + m - 1);
    replace: |-
      int j = m - 1;
      while (j > 0 && text.charAt(start + j) == pattern.charAt(j)) {
          j--;
      }
      char stop = text.charAt(start + j);
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
