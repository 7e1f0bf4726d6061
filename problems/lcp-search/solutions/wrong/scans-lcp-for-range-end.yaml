about: Finds one match, then walks along the LCP array to the ends of the range.
base: sparse-table
edits:
  - find: (inside + outside) / 2
    replace: inside + Integer.signum(outside - inside)
  - find: common(hit, mid)
    replace: common(inside, mid)
expect:
  group: worst-case
  verdict: too-slow
  hints: [prepare-minima]
  points: [4, 5]
