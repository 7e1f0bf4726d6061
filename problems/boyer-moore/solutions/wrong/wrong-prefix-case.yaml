about: Where only a prefix fits the good suffix, shifts by the matched length. Misses baba in aababa.
edits:
  - find: '= m - border;'
    replace: '= matched > 0 ? matched : m;'
expect:
  group: answers
  verdict: wrong-answer
  hints: [shifted-too-far, prefix-case, good-suffix-rule]
  points: [0, 5]
