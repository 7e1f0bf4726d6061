about: Compares m + 1 characters of each window.
edits:
  - find: j < pattern.length(); j++
    replace: j <= pattern.length(); j++
expect:
  group: answers
  verdict: runtime-error
  hints: [past-the-pattern]
  points: [0, 5]
