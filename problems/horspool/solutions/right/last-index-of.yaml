about: Asks lastIndexOf(char) for each shift in place of the table.
edits:
  - find: Map<Character, Integer> shifts = shiftTable(pattern);
    replace: ''
  - find: shifts.getOrDefault(stop, m)
    replace: m - 1 - pattern.lastIndexOf(stop, m - 2)
