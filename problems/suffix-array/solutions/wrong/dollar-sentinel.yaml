about: Appends a '$' and drops the first suffix, though the text may hold '$' or a space.
edits:
  - find: public static int[] build(String text) {
    replace: |-
      public static int[] build(String text) {
          return Arrays.copyOfRange(sortSuffixes(text + '$'), 1, text.length() + 1);
      }

      private static int[] sortSuffixes(String text) {
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
