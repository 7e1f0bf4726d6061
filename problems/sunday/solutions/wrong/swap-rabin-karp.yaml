about: Builds the right table, but searches with Rabin-Karp.
edits:
  - find: search(text, pattern, 1)
    replace: RabinKarp.findAll(text, pattern, new Hashing('a', 65_599, 1_000_000_007))
  - find: search(text, pattern, Integer.MAX_VALUE)
    replace: RabinKarp.findAll(text, pattern, new Hashing('a', 65_599, 1_000_000_007))
expect:
  group: skipping
  verdict: too-slow
  hints: [use-the-shift]
  points: [4, 5]
