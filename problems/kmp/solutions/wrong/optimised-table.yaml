about: Returns the optimised table, which skips borders that would fail again.
edits:
  - find: 'int[] next = next(pattern);'
    replace: 'int[] next = borders(pattern);'
  - find: 'public static int[] next(String pattern) {'
    replace: |-
      public static int[] next(String pattern) {
          int[] table = borders(pattern);
          for (int i = 0; i + 1 < table.length; i++) {
              if (table[i] >= 0 && pattern.charAt(table[i] + 1) == pattern.charAt(i + 1)) {
                  table[i] = table[table[i]];
              }
          }
          return table;
      }

      private static int[] borders(String pattern) {
expect:
  group: tables
  verdict: wrong-answer
  hints: [optimised-table]
  points: [6, 9]
