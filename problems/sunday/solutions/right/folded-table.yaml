about: Folds the table to 256 entries.
base: array-table
edits:
  - find: new int[Character.MAX_VALUE + 1]
    replace: new int[256]
  - find: move[word.charAt(i)]
    replace: move[word.charAt(i) % 256]
  - find: move[text.charAt(s + word.length())]
    replace: move[text.charAt(s + word.length()) % 256]
  - find: (char) c, move[c]
    replace: (char) c, pattern.length() - pattern.lastIndexOf(c)
  - find: Fills a table of 65,536 shifts
    replace: Fills a table of 256 shifts
