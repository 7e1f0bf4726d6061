about: Searches with StringBuilder.indexOf.
edits:
  - find: 'first.isEmpty() ? -1 : first.get(0)'
    replace: new StringBuilder(text).indexOf(pattern)
expect:
  group: answers
  verdict: forbidden-call
  points: 0
