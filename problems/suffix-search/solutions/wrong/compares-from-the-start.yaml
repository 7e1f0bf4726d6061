about: Compares the first k characters again in each round.
edits:
  - find: 'int position = suffixArray[middle] + k;'
    replace: |-
      int position = suffixArray[middle];
      while (position < suffixArray[middle] + k) {
          text.charAt(position++);
      }
expect:
  group: worst-case
  verdict: too-slow
  hints: [binary-search]
  points: [4, 5]
