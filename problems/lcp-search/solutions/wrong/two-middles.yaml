about: Rounds the middle up in the constructor, and down in the search.
edits:
  - find: 'sharedWithLow[middle] = prepare(lcp, low, middle);'
    replace: |-
      middle = (low + high + 1) >>> 1;
      sharedWithLow[middle] = prepare(lcp, low, middle);
expect:
  group: answers
  verdict: wrong-answer
  hints: [lcp-minima]
  points: [0, 5]
