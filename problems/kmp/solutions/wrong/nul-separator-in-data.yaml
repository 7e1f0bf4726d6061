about: Joins pattern and text with character 0 and trusts that neither holds one.
base: joined-prefix-function
edits:
  - find: (k == cap || s.charAt(i) != s.charAt(k))
    replace: s.charAt(i) != s.charAt(k)
  - find: pattern + '#' + text, m
    replace: pattern + '\0' + text, m
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
