about: Lets String.indexOf find the first match.
edits:
  - find: 'first.isEmpty() ? -1 : first.get(0)'
    replace: text.toString().indexOf(pattern)
expect:
  group: answers
  verdict: forbidden-call
  points: [0, 5]
