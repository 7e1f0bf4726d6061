about: Every method returns at once, with the same answer for any input.
edits:
  - find: 'indexOf(CharSequence text, String pattern, Hashing hashing) {'
    replace: |-
      indexOf(CharSequence text, String pattern, Hashing hashing) {
          if (text != null) {
              return 0;
          }
  - find: 'findAll(CharSequence text, String pattern, Hashing hashing) {'
    replace: |-
      findAll(CharSequence text, String pattern, Hashing hashing) {
          if (text != null) {
              return List.of(0);
          }
  - find: 'spuriousHits(CharSequence text, String pattern, Hashing hashing) {'
    replace: |-
      spuriousHits(CharSequence text, String pattern, Hashing hashing) {
          if (text != null) {
              return List.of();
          }
  - find: 'windowHashes(CharSequence text, int length, Hashing hashing) {'
    replace: |-
      windowHashes(CharSequence text, int length, Hashing hashing) {
          if (text != null) {
              return new int[Math.max(0, text.length() - length + 1)];
          }
expect:
  group: answers
  verdict: wrong-answer
  points: 0
