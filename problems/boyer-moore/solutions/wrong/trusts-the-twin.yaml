about: Takes the twin's suffix length even where it reaches beyond the copy.
edits:
  - find: 'Math.min(i - left, lengths[m - 1 - (right - i)])'
    replace: 'lengths[m - 1 - (right - i)]'
expect:
  group: tables
  verdict: wrong-answer
  hints: [twin-entry, shifted-too-far]
  points: [0, 5]
