about: Reads character 0 past the end of the text, though the pattern may hold it.
edits:
  - find: position == text.length() || text.charAt(position) < c
    replace: '(position == text.length() ? 0 : text.charAt(position)) < c'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
