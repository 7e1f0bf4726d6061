about: Copies the whole text for each query.
base: recursive-bounds
edits:
  - find: s = text;
    replace: s = text.toString();
expect:
  group: worst-case
  verdict: too-slow
  hints: [copied-text]
  points: [4, 5]
