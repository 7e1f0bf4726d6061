about: Takes lcp[r] for the common prefix of ranks r and r + 1.
base: interval-tree
edits:
  - find: lcp[right]
    replace: lcp[left]
expect:
  group: answers
  verdict: wrong-answer
  hints: [lcp-minima]
  points: [0, 5]
