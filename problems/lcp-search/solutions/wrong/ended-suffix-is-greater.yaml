about: Puts a suffix that has ended after the pattern.
edits:
  - find: position == text.length() ||
    replace: position < text.length() &&
expect:
  group: answers
  verdict: wrong-answer
  hints: [ended-suffix]
  points: [6, 9]
