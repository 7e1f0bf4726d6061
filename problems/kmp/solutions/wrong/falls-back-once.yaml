about: Follows one border where it should follow the chain.
edits:
  - find: while (border >= 0
    replace: if (border >= 0
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far, border-chain]
  points: [4, 5]
