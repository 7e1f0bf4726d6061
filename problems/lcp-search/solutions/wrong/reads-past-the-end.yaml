about: Forgets that a suffix may be shorter than the pattern.
edits:
  - find: position == text.length() || text.charAt(position) < c
    replace: text.charAt(position) < c
expect:
  group: answers
  verdict: runtime-error
  hints: [short-suffix]
  points: [6, 9]
