about: Its search falls back once, and keeps that border even if the character does not extend it.
edits:
  - find: 'last = extend(pattern, next, last, text.charAt(i));'
    replace: |-
      char c = text.charAt(i);
      if (last >= 0 && pattern.charAt(last + 1) != c) {
          last = next[last];
      }
      if (pattern.charAt(last + 1) == c) {
          last++;
      }
expect:
  group: answers
  verdict: wrong-answer
  hints: [assumed-match]
  points: [6, 9]
