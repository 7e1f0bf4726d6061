about: Copies the text first, as many textbooks do.
edits:
  - find: search(text, pattern, 1)
    replace: search(text.toString(), pattern, 1)
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: search(text.toString(), pattern, Integer.MAX_VALUE)
