about: On a mismatch, shifts by all that has matched and ignores the border. Misses aab in aaab.
edits:
  - find: last = extend(pattern, next, last, text.charAt(i));
    replace: |-
      char c = text.charAt(i);
      last = extend(pattern, next, pattern.charAt(last + 1) == c ? last : -1, c);
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
