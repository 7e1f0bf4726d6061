about: Counts codes from a, so lesser characters sort before the end of the text.
base: comparator-doubling
edits:
  - find: 'int[] classes = text.chars().toArray();'
    replace: 'int[] classes = text.chars().map(c -> c - ''a'').toArray();'
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [codes-below-a]
  points: 9
