about: Writes the new classes over the old ones, which the round still reads.
edits:
  - find: 'int[] rank = new int[order.length];'
    replace: 'int[] rank = first;'
expect:
  group: answers
  verdict: wrong-answer
  hints: [doubling-rounds]
  points: [0, 5]
