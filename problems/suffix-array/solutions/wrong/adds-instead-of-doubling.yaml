about: Lengthens the sorted prefix by one character a round.
edits:
  - find: k *= 2
    replace: k++
expect:
  group: worst-case
  verdict: too-slow
