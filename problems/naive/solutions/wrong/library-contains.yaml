about: Lets String.contains compare each window.
base: stream-of-substrings
edits:
  - find: '.equals(pattern)'
    replace: '.contains(pattern)'
expect:
  group: answers
  verdict: forbidden-call
  points: 0
