about: Finds each border by trying lengths with regionMatches.
edits:
  - find: next[i] = extend(pattern, next, next[i - 1], pattern.charAt(i));
    replace: |-
      int length = next[i - 1] + 2;
      while (!pattern.regionMatches(0, pattern, i + 1 - length, length)) {
          length--;
      }
      next[i] = length - 1;
expect:
  group: worst-case
  verdict: too-slow
  hints: [reuse-matches]
  points: [4, 5]
