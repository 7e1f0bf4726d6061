about: Numbers the classes from 0, which also stands for the end of the text.
edits:
  - find: 'int[] rank = text.chars().map(c -> c + 1).toArray();'
    replace: |-
      int least = text.chars().min().orElse(0);
      int[] rank = text.chars().map(c -> c - least).toArray();
  - find: 'rank[order[0]] = 1;'
    replace: 'rank[order[0]] = 0;'
  - find: '== n) {'
    replace: '== n - 1) {'
expect:
  group: answers
  verdict: wrong-answer
  hints: [end-class]
  points: [6, 9]
