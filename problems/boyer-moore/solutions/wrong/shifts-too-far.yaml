about: Forgets to take the matched length from the bad-character shift.
edits:
  - find: ' - (m - 1 - j);'
    replace: ';'
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
