about: Splits off one number at a time, which is insertion sort.
edits:
  - find: numbers.length / 2
    replace: '1'
expect: {group: growth, verdict: too-slow, points: [5]}
