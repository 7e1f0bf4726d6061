about: Returns the matches in the order of their suffixes.
edits:
  - find: Collections.sort(matches);
    replace: ''
expect:
  group: answers
  verdict: wrong-answer
  hints: [wrong-order]
  points: [6, 9]
