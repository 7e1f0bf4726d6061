about: Keeps its shifts in bytes.
edits:
  - find: start += shifts.getOrDefault(stop, m);
    replace: start += shifts.getOrDefault(stop, m).byteValue();
expect:
  group: edge-cases
  verdict: runtime-error
  hints: [negative-index]
  points: 9
