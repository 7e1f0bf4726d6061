about: Learns that a suffix has ended by catching what a String throws.
edits:
  - find: 'if (position == text.length() || text.charAt(position) < code) {'
    replace: |-
      boolean less;
      try {
          less = text.charAt(position) < code;
      } catch (StringIndexOutOfBoundsException ended) {
          less = true;
      }
      if (less) {
