about: Looks digits up in a table of 256 entries.
edits:
  - find: return text.charAt(position) - hashing.zero();
    replace: 'return CODES[text.charAt(position)] - hashing.zero();'
  - find: 'private RabinKarp() {'
    replace: |-
      private static final int[] CODES = java.util.stream.IntStream.range(0, 256).toArray();

      private RabinKarp() {
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: [6, 9]
