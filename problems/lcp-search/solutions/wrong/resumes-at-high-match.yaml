about: Uses the LCP array, but resumes comparing where the upper end stopped matching.
edits:
  - find: suffixArray[middle], known)
    replace: suffixArray[middle], highMatch)
expect:
  group: worst-case
  verdict: too-slow
  hints: [use-the-lcp]
  points: [4, 5]
