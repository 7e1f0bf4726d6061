about: Takes equal hash codes for equal strings.
edits:
  - find: if (matchesAt(text, pattern, start))
    replace: if (text.subSequence(start, start + m).toString().hashCode() == pattern.hashCode())
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [equal-hash-codes]
  points: 8
