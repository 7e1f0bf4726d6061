about: Appends a '$' to stop the comparison, though the text may hold one too.
base: permuted-lcp
edits:
  - find: int[] plcp = new int[s.length];
    replace: |-
      char[] ended = (text + '$').toCharArray();
      int[] plcp = new int[s.length];
  - find: i + h < s.length && phi[i] + h < s.length && s[i + h] == s[phi[i] + h]
    replace: Math.max(i, phi[i]) + h < ended.length && ended[i + h] == ended[phi[i] + h]
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [sentinel-in-data]
  points: 9
