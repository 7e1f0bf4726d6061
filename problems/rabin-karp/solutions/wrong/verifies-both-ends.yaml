about: Verifies 8 characters at each end of a hit, and not its middle.
edits:
  - find: text.charAt(start + j) != pattern.charAt(j)
    replace: (j < 8 || j >= pattern.length() - 8) && text.charAt(start + j) != pattern.charAt(j)
expect:
  group: collisions
  verdict: wrong-answer
  hints: [trusted-hash]
  points: [6, 9]
