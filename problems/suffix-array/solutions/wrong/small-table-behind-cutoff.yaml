about: Sorts short texts as substrings, and has only 256 buckets for the others.
edits:
  - find: 'int[] rank = text.chars().map(c -> c + 1).toArray();'
    replace: |-
      if (n < 50) {
          return IntStream.range(0, n).boxed().sorted(java.util.Comparator.comparing(text::substring))
                  .mapToInt(start -> start).toArray();
      }
      int[] codes = IntStream.rangeClosed(1, 256).toArray();
      int[] rank = text.chars().map(c -> codes[c]).toArray();
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
