about: Reads character 0 past the end of the text, though the pattern may hold it.
base: whole-pattern
edits:
  - find: 'text.charAt(i) : -1'
    replace: 'text.charAt(i) : 0'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
