about: Ends its search when subSequence throws what a String does.
edits:
  - find: 'while (start + m <= n && matches.size() < limit) {'
    replace: |-
      while (matches.size() < limit) {
          try {
              text.subSequence(start + m - 1, start + m);
          } catch (StringIndexOutOfBoundsException pastTheEnd) {
              break;
          }
