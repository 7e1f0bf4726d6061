about: Jumps to each copy of the first character with indexOf(char), then asks regionMatches.
base: stream-of-substrings
edits:
  - find: IntStream.rangeClosed(0, text.length() - pattern.length())
    replace: |-
      IntStream.iterate(text.indexOf(pattern.charAt(0)), i -> i >= 0,
              i -> text.indexOf(pattern.charAt(0), i + 1))
  - find: text.substring(i, i + pattern.length()).equals(pattern)
    replace: text.regionMatches(i, pattern, 0, pattern.length())
