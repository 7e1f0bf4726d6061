about: Takes a match at position 0 for "not found".
edits:
  - find: 'return search(text, pattern, Integer.MAX_VALUE);'
    replace: 'return indexOf(text, pattern) > 0 ? search(text, pattern, Integer.MAX_VALUE) : List.of();'
expect:
  group: answers
  verdict: wrong-answer
  hints: [zero-ends-search]
  points: [6, 9]
