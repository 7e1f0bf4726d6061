about: Confirms a hit with a second hash, in place of the characters.
edits:
  - find: hits(text, pattern, hashing, 1, start -> matchesAt(text, pattern, start))
    replace: findAll(text, pattern, hashing)
  - find: return hits(text, pattern, hashing, Integer.MAX_VALUE, start -> matchesAt(text, pattern, start));
    replace: |-
      Hashing second = new Hashing('a', 65537, 10000019);
      int[] hashes = windowHashes(text, pattern.length(), second);
      int wanted = windowHashes(pattern, pattern.length(), second)[0];
      return hits(text, pattern, hashing, Integer.MAX_VALUE, start -> hashes[start] == wanted);
expect:
  group: worst-case
  verdict: wrong-algorithm
  hints: [compare-the-hit]
  points: [4, 5]
