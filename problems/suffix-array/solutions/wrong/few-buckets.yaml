about: Has a bucket for each letter, but not for each class of a later round.
edits:
  - find: 'int[] rank = text.chars().map(c -> c + 1).toArray();'
    replace: |-
      int[] letters = text.chars().distinct().sorted().toArray();
      int[] rank = text.chars().map(c -> Arrays.binarySearch(letters, c) + 1).toArray();
  - find: 'new int[Arrays.stream(key).max().orElse(0) + 1]'
    replace: 'new int[256]'
expect:
  group: answers
  verdict: runtime-error
  hints: [too-few-buckets]
  points: [0, 5]
