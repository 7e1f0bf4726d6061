about: Verifies a hit without regard to case.
edits:
  - find: text.charAt(start + j) != pattern.charAt(j)
    replace: Character.toLowerCase(text.charAt(start + j)) != Character.toLowerCase(pattern.charAt(j))
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
