about: Takes the first match without asking whether there is one.
edits:
  - find: 'first.isEmpty() ? -1 : first.get(0)'
    replace: 'first.get(0)'
expect:
  group: answers
  verdict: runtime-error
  hints: [not-found-value]
  points: [6, 9]
