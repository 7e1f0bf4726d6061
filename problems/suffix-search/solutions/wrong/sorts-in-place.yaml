about: Sorts the matches inside the suffix array that it was given.
edits:
  - find: List<Integer> matches = new ArrayList<>();
    replace: |-
      java.util.Arrays.sort(suffixArray, found.from(), found.to());
      List<Integer> matches = new ArrayList<>();
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [left-behind]
  points: 9
