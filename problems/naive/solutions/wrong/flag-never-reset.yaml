about: Keeps one flag for all windows, so a mismatch is never forgotten.
edits:
  - find: 'int n = text.length();'
    replace: |-
      int n = text.length();
      boolean agrees = true;
  - find: 'if (matchesAt(text, pattern, start)) {'
    replace: |-
      agrees &= matchesAt(text, pattern, start);
      if (agrees) {
expect:
  group: single-match
  verdict: wrong-answer
  hints: [only-first-window]
  points: 0
