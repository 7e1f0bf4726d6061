about: Looks for a stop character after the last window.
edits:
  - find: start + m == n
    replace: 'false'
expect:
  group: answers
  verdict: runtime-error
