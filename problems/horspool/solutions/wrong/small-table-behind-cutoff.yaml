about: Uses a table of 256 entries, on long texts only.
edits:
  - find: start += shifts.getOrDefault(stop, m);
    replace: 'start += n < 500 ? shifts.getOrDefault(stop, m) : table[stop];'
  - find: int start = 0;
    replace: |-
      int start = 0;
      int[] table = new int[256];
      java.util.Arrays.setAll(table, c -> shifts.getOrDefault((char) c, m));
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [table-too-small]
  points: 9
