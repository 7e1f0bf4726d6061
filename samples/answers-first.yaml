# The split of points of Needle 1.0.0, which weighs right answers above the algorithm.
# Copy the `groups` key into your assignment if your class already has statements that show it.
title: String search
groups:
  naive: {answers: 6, edge-cases: 4}
  rabin-karp: {tables: 2, answers: 2, edge-cases: 1, collisions: 2, worst-case: 3}
  kmp: {tables: 2, answers: 3, edge-cases: 2, worst-case: 3}
  horspool: {tables: 2, answers: 3, edge-cases: 2, skipping: 3}
  boyer-moore: {tables: 3, answers: 2, edge-cases: 1, skipping: 3, worst-case: 1}
  sunday: {tables: 2, answers: 3, edge-cases: 2, skipping: 3}
  suffix-array: {answers: 4, edge-cases: 2, worst-case: 4}
  suffix-search: {ranges: 3, answers: 2, edge-cases: 2, worst-case: 3}
  lcp-array: {answers: 4, edge-cases: 2, worst-case: 4}
  lcp-search: {answers: 3, edge-cases: 2, worst-case: 5}
