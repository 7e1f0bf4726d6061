about: Expects an entry for every character.
edits:
  - find: shifts.getOrDefault(stop, m)
    replace: shifts.get(stop)
expect:
  group: answers
  verdict: runtime-error
  hints: [missing-entry]
  points: [0, 5]
