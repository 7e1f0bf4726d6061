about: Its shifts are right, but it copies the text with chars().
edits:
  - find: int n = text.length();
    replace: |-
      int n = text.length();
      text = new String(text.chars().toArray(), 0, n);
expect:
  group: skipping
  verdict: too-slow
  hints: [copied-text]
  points: [4, 5]
