about: Its indexOf copies the text and compares every window from right to left.
edits:
  - find: List<Integer> first = search(text, pattern, 1);
    replace: |-
      String copy = text.toString();
      List<Integer> first = new ArrayList<>();
      for (int start = 0; start + pattern.length() <= copy.length() && first.isEmpty(); start++) {
          int j = pattern.length() - 1;
          while (j >= 0 && copy.charAt(start + j) == pattern.charAt(j)) {
              j--;
          }
          if (j < 0) {
              first.add(start);
          }
      }
expect:
  group: worst-case
  verdict: too-slow
  hints: [keep-the-border]
  points: [4, 5]
