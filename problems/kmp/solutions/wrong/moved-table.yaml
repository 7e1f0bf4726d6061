about: Returns another book's table, which holds lengths and is moved one place along.
edits:
  - find: 'int[] next = next(pattern);'
    replace: 'int[] next = borders(pattern);'
  - find: 'public static int[] next(String pattern) {'
    replace: |-
      public static int[] next(String pattern) {
          int[] borders = borders(pattern);
          int[] moved = new int[borders.length];
          java.util.Arrays.setAll(moved, i -> i == 0 ? -1 : borders[i - 1] + 1);
          return moved;
      }

      private static int[] borders(String pattern) {
expect:
  group: tables
  verdict: wrong-answer
  hints: [moved-table]
  points: [6, 9]
