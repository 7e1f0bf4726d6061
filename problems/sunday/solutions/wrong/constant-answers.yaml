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
  - find: 'shiftTable(String pattern) {'
    replace: |-
      shiftTable(String pattern) {
          if (pattern != null) {
              return Map.of();
          }
expect:
  group: answers
  verdict: wrong-answer
  points: 0
