about: Gives the end of the text a class above all others.
edits:
  - find: Arrays.copyOfRange(rank, k, n + k);
    replace: |-
      Arrays.copyOfRange(rank, k, n + k);
      Arrays.fill(secondRank, n - k, n, Arrays.stream(rank).max().getAsInt() + 1);
expect:
  group: answers
  verdict: wrong-answer
  hints: [shorter-first]
  points: [6, 9]
