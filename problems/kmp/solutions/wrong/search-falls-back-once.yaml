about: Builds the table rightly, but its search follows one border and then starts afresh.
edits:
  - find: last = extend(pattern, next, last, text.charAt(i));
    replace: |-
      char c = text.charAt(i);
      if (last >= 0 && pattern.charAt(last + 1) != c) {
          last = pattern.charAt(next[last] + 1) == c ? next[last] : -1;
      }
      last = extend(pattern, next, last, c);
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [6, 9]
