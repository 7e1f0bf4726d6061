about: Cuts out every window before comparing it, and so reads the whole text.
base: folded-table
edits:
  - find: 'c == pattern.charAt(last) && '
    replace: ''
expect:
  group: skipping
  verdict: too-slow
  hints: [copied-text]
  points: [4, 5]
