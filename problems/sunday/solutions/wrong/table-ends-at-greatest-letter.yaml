about: Shifts by 1 for any character above the pattern's greatest.
edits:
  - find: int start = 0;
    replace: |-
      char greatest = java.util.Collections.max(shifts.keySet());
      int start = 0;
  - find: start += shifts.getOrDefault(stop, m + 1);
    replace: 'start += stop > greatest ? 1 : shifts.getOrDefault(stop, m + 1);'
expect:
  group: skipping
  verdict: too-slow
  hints: [use-the-shift]
  points: [4, 5]
