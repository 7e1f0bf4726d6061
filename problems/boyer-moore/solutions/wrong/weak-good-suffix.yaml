about: Uses the weak rule, which may put the same character under the mismatch again.
edits:
  - find: return shifts;
    replace: |-
      for (int j = 1; j < m; j++) {
          shifts[j] = Math.min(shifts[j], shifts[j - 1]);
      }
      return shifts;
expect:
  group: tables
  verdict: wrong-answer
  hints: [weak-rule]
  points: [6, 9]
