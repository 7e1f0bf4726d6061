about: Every method returns at once, with the same answer for any input.
edits:
  - find: 'indexOf(CharSequence text, String pattern) {'
    replace: |-
      indexOf(CharSequence text, String pattern) {
          if (text != null) {
              return -1;
          }
  - find: 'findAll(CharSequence text, String pattern) {'
    replace: |-
      findAll(CharSequence text, String pattern) {
          if (text != null) {
              return List.of();
          }
  - find: 'badCharacterTable(String pattern) {'
    replace: |-
      badCharacterTable(String pattern) {
          if (pattern != null) {
              return Map.of();
          }
  - find: 'suffixLengths(String pattern) {'
    replace: |-
      suffixLengths(String pattern) {
          if (pattern != null) {
              return new int[pattern.length()];
          }
  - find: 'goodSuffixShifts(String pattern) {'
    replace: |-
      goodSuffixShifts(String pattern) {
          if (pattern != null) {
              return new int[pattern.length()];
          }
expect:
  group: answers
  verdict: wrong-answer
  points: 0
