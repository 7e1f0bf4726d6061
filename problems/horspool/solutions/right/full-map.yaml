about: Fills a map with a key for each char, in every call.
edits:
  - find: Map<Character, Integer> shifts = shiftTable(pattern);
    replace: |-
      Map<Character, Integer> shifts = new HashMap<>();
      for (int c = 0; c <= Character.MAX_VALUE; c++) {
          shifts.put((char) c, m);
      }
      shifts.putAll(shiftTable(pattern));
