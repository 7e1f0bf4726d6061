about: Finds the start of the range, and walks through it comparing substrings.
edits:
  - find: 'for (int rank = found.from(); rank < found.to(); rank++) {'
    replace: |-
      for (int rank = found.from(); rank < suffixArray.length; rank++) {
          int end = Math.min(text.length(), suffixArray[rank] + pattern.length());
          if (!text.subSequence(suffixArray[rank], end).toString().equals(pattern)) {
              break;
          }
expect:
  group: worst-case
  verdict: too-slow
  hints: [binary-search]
  points: [4, 5]
