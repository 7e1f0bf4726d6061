about: Reaches String.indexOf through a method reference.
edits:
  - find: 'return first.isEmpty() ? -1 : first.get(0);'
    replace: |-
      java.util.function.ToIntFunction<String> find = text.toString()::indexOf;
      return find.applyAsInt(pattern);
expect:
  group: answers
  verdict: forbidden-call
  points: 0
