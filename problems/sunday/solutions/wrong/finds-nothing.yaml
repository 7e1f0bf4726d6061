about: Never finds anything.
edits:
  - find: search(text, pattern, 1)
    replace: List.of()
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: List.of()
expect:
  group: answers
  verdict: wrong-answer
  points: [0, 5]
