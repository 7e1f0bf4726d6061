about: Forgets that a suffix may be shorter than the pattern.
edits:
  - find: 'position == text.length() || '
    replace: ''
expect:
  group: ranges
  verdict: runtime-error
  hints: [short-suffix]
  points: [6, 9]
