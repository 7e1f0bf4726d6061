about: Returns the optimised table in the form that is moved one place along.
edits:
  - find: 'int[] next = next(pattern);'
    replace: 'int[] next = borders(pattern);'
  - find: 'public static int[] next(String pattern) {'
    replace: |-
      public static int[] next(String pattern) {
          int[] borders = borders(pattern);
          int[] table = new int[borders.length];
          table[0] = -1;
          for (int i = 1; i < table.length; i++) {
              int length = borders[i - 1] + 1;
              table[i] = pattern.charAt(i) == pattern.charAt(length) ? table[length] : length;
          }
          return table;
      }

      private static int[] borders(String pattern) {
expect:
  group: tables
  verdict: wrong-answer
  hints: [optimised-table]
  points: [6, 9]
