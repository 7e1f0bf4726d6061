about: Goes over the table again for each period of the pattern.
base: galil
edits:
  - find: Arrays.fill(shifts, filled, shift, shift);
    replace: |-
      for (int j = 0; j < shift; j++) {
          shifts[j] = shifts[j] == 0 ? shift : shifts[j];
      }
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [6, 9]
