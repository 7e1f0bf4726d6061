about: Uses the LCP array, but resumes comparing where the lower end stopped matching.
edits:
  - find: suffixArray[middle], known)
    replace: suffixArray[middle], lowMatch)
expect:
  group: worst-case
  verdict: too-slow
  hints: [use-the-lcp]
  points: [4, 5]
