about: Asks lastIndexOf(char) for the nearest copy to the left of the mismatch.
edits:
  - find: Map<Character, Integer> badCharacter = badCharacterTable(pattern);
    replace: ''
  - find: badCharacter.getOrDefault(text.charAt(start + j), m) - (m - 1 - j)
    replace: j - pattern.lastIndexOf(text.charAt(start + j), j - 1)
