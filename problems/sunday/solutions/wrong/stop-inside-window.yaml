about: Takes the window's last character for the stop character.
edits:
  - find: text.charAt(start + m)
    replace: text.charAt(start + m - 1)
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far]
  points: [0, 5]
