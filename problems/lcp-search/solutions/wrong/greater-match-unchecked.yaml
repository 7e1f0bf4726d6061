about: Skips max(l, r) characters without asking the LCP array whether it may.
edits:
  - find: 'lowIsCloser ? sharedWithLow[middle] : sharedWithHigh[middle]'
    replace: known
  - find: position == text.length()
    replace: position >= text.length()
expect:
  group: answers
  verdict: wrong-answer
  points: [0, 5]
