about: Builds the textbook automaton with a row for each of 65,536 characters.
edits:
  - find: int last = -1;
    replace: |-
      int last = -1;
      int[][] moves = new int[65536][m + 1];
      for (int c = 0; c < moves.length; c++) {
          for (int j = 0; j <= m; j++) {
              moves[c][j] = j < m && pattern.charAt(j) == c ? j + 1 : j == 0 ? 0 : moves[c][next[j - 1] + 1];
          }
      }
  - find: last = extend(pattern, next, last, text.charAt(i));
    replace: 'last = moves[text.charAt(i)][last + 1] - 1;'
expect:
  group: worst-case
  verdict: too-slow
  hints: [table-for-each-position]
  points: [4, 5]
