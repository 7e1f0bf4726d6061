about: Gives the first character of a window the lowest power.
edits:
  - find: Window window = new Window(text, length, hashing);
    replace: |-
      char[] backwards = new char[text.length()];
      for (int i = 0; i < backwards.length; i++) {
          backwards[i] = text.charAt(backwards.length - 1 - i);
      }
      Window window = new Window(new String(backwards), length, hashing);
  - find: 'hashes[window.start] = window.hash;'
    replace: 'hashes[hashes.length - 1 - window.start] = window.hash;'
expect:
  group: tables
  verdict: wrong-answer
  hints: [first-is-highest]
  points: [6, 9]
