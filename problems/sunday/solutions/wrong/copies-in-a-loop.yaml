about: Its shifts are right, but it copies the text one charAt at a time.
edits:
  - find: int n = text.length();
    replace: |-
      int n = text.length();
      char[] copy = new char[n];
      for (int i = 0; i < n; i++) {
          copy[i] = text.charAt(i);
      }
      text = new String(copy);
expect:
  group: skipping
  verdict: too-slow
  hints: [whole-text-read]
  points: [4, 5]
