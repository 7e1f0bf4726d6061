about: Reads a '$' past the end of the text, though the text may hold one too.
base: whole-pattern
edits:
  - find: 'text.charAt(i) : -1'
    replace: "text.charAt(i) : '$'"
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
