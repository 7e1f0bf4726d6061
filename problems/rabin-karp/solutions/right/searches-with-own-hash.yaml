about: Searches under constants of its own, and verifies each hit with equals.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: |-
      hits(text, pattern, new Hashing('a', 65537, 10000019), 1,
          at -> pattern.equals(text.subSequence(at, at + pattern.length()).toString()))
  - find: hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start))
    replace: |-
      hits(text, pattern, new Hashing('a', 65537, 10000019), Integer.MAX_VALUE,
          at -> pattern.contentEquals(text.subSequence(at, at + pattern.length())))
