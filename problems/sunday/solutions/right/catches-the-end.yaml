about: Learns that the last window has no stop character by catching what a String throws.
edits:
  - find: 'if (start + m == n) {'
    replace: |-
      try {
          text.charAt(start + m);
      } catch (StringIndexOutOfBoundsException lastWindow) {
