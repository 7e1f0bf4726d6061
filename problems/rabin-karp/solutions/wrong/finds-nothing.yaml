about: Never finds anything.
edits:
  - find: m > text.length()
    replace: m > 0
expect:
  group: answers
  verdict: wrong-answer
  points: [0, 5]
