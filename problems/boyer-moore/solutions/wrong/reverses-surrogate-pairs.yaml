about: Reverses the pattern with StringBuilder, which keeps each surrogate pair in order.
base: galil
edits:
  - find: int[] z = new int[m];
    replace: |-
      s = new StringBuilder(pattern).reverse().toString().toCharArray();
      int[] z = new int[m];
expect:
  group: edge-cases
  verdict: wrong-answer
  hints: [surrogate-pairs]
  points: 9
