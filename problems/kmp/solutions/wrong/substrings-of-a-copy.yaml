about: Copies the text and compares each window with substring and equals.
edits:
  - find: search(text, pattern, 1)
    replace: findAll(text, pattern)
  - find: return search(text, pattern, Integer.MAX_VALUE);
    replace: |-
      String copy = text.toString();
      return java.util.stream.IntStream.rangeClosed(0, copy.length() - pattern.length())
              .filter(i -> copy.substring(i, i + pattern.length()).equals(pattern)).boxed().toList();
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
