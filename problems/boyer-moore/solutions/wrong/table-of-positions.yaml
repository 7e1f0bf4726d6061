about: Keeps each character's last position, as some books do.
edits:
  - find: distances.put(pattern.charAt(j), m - 1 - j);
    replace: distances.put(pattern.charAt(j), j);
  - find: badCharacter.getOrDefault(text.charAt(start + j), m) - (m - 1 - j)
    replace: j - badCharacter.getOrDefault(text.charAt(start + j), -1)
expect:
  group: tables
  verdict: wrong-answer
  hints: [table-of-positions]
  points: [6, 9]
