about: Verifies a hit from right to left, and mends a negative remainder by hand.
edits:
  - find: int j = 0; j < pattern.length(); j++
    replace: int j = pattern.length() - 1; j >= 0; j--
  - find: Math.floorMod(value, hashing.modulus())
    replace: (int) ((value % hashing.modulus() + hashing.modulus()) % hashing.modulus())
