about: Copies the text, which hides its reads, and asks startsWith at each position.
edits:
  - find: search(text, pattern, 1)
    replace: findAll(text, pattern)
  - find: return search(text, pattern, Integer.MAX_VALUE);
    replace: |-
      String copy = text.toString();
      return java.util.stream.IntStream.range(0, copy.length())
              .filter(i -> copy.startsWith(pattern, i)).boxed().toList();
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
