about: Builds the textbook automaton for only 256 characters.
edits:
  - find: int last = -1;
    replace: |-
      int last = -1;
      int[][] moves = new int[256][m + 1];
      for (int c = 0; c < moves.length; c++) {
          for (int j = 0; j <= m; j++) {
              moves[c][j] = j < m && pattern.charAt(j) == c ? j + 1 : j == 0 ? 0 : moves[c][next[j - 1] + 1];
          }
      }
  - find: last = extend(pattern, next, last, text.charAt(i));
    replace: 'last = moves[text.charAt(i)][last + 1] - 1;'
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
