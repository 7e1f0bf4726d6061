about: Goes back in the text after each match, to the position after its start.
edits:
  - find: last = next[last];
    replace: |-
      i -= last;
      last = -1;
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
