about: Gives character 0 the rank that stands for the end of the text.
edits:
  - find: c -> c + 1
    replace: c -> c
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
