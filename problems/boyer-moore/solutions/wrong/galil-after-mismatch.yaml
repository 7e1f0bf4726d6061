about: Keeps trusting Galil's proven prefix after a mismatch.
base: galil
edits:
  - find: |-
      proven = 0;
                  }
    replace: '}'
expect:
  group: answers
  verdict: wrong-answer
  hints: [assumed-match]
  points: [6, 9]
