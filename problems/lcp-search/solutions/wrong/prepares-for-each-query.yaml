about: Builds its tree again for each query.
base: interval-tree
edits:
  - find: private final Node root;
    replace: private final int[] heights;
  - find: 'this.root = pos.length < 2 ? null : grow(lcp, 0, pos.length - 1);'
    replace: this.heights = lcp;
  - find: descend(root, l, r)
    replace: descend(grow(heights, 0, pos.length - 1), l, r)
expect:
  group: worst-case
  verdict: too-slow
  hints: [prepare-minima]
  points: [4, 5]
