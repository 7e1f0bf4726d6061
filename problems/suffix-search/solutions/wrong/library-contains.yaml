about: Asks String.contains whether there is a match at all.
edits:
  - find: return matches;
    replace: 'return text.toString().contains(pattern) ? matches : List.of();'
expect:
  group: answers
  verdict: forbidden-call
  points: [0, 5]
