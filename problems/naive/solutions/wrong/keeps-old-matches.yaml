about: Collects matches in a static list that is never cleared.
base: recursive-comparison
edits:
  - find: static String needle;
    replace: |-
      static String needle;
      static LinkedList<Integer> kept = new LinkedList<>();
  - find: found = new LinkedList<>()
    replace: found = kept
expect:
  group: answers
  verdict: wrong-answer
  hints: [stale-state]
  points: [0, 5]
