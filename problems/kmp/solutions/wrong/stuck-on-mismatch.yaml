about: Does not advance when the first character of the pattern fails.
base: single-loop
edits:
  - find: |-
      if (j == 0) {
                          i++;
    replace: |-
      if (j == 0) {
                          continue;
expect:
  group: answers
  verdict: too-slow
  hints: [endless-loop]
  points: [0, 5]
