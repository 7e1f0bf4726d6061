about: Takes each suffix as a subSequence, which the guide says is free.
base: sparse-table
edits:
  - find: text.charAt(p) == pattern.charAt(matched)
    replace: text.subSequence(p, text.length()).charAt(0) == pattern.charAt(matched)
