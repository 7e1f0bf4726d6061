about: Stores at rank r the value for r and r + 1.
base: next-neighbour
edits:
  - find: height[following] = k
    replace: height[following - 1] = k
expect:
  group: answers
  verdict: wrong-answer
  hints: [next-rank]
  points: [6, 9]
