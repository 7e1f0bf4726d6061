about: Takes lcp[n] for the last interval.
edits:
  - find: 'high < lcp.length ? lcp[high] : 0'
    replace: 'lcp[high]'
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-array]
  points: [0, 5]
