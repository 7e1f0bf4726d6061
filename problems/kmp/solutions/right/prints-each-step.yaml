about: Has a debugging println in the search loop.
edits:
  - find: if (last == m - 1) {
    replace: |-
      System.out.println("i = " + i + ", last = " + last);
      if (last == m - 1) {
