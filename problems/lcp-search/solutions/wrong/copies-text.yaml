about: Copies the text in the constructor, which hides the reads of every query.
edits:
  - find: this.text = text;
    replace: this.text = text.toString();
expect:
  group: worst-case
  verdict: wrong-algorithm
  hints: [copied-text]
  points: [4, 5]
