about: Compares a window and the pattern with ==.
edits:
  - find: 'if (matchesAt(text, pattern, start)) {'
    replace: 'if (text.subSequence(start, start + m).toString() == pattern) {'
expect:
  group: answers
  verdict: wrong-answer
  hints: [strings-by-identity]
  points: [0, 5]
