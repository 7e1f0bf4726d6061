title: Searching without an index
problems:
  kmp: 10
  horspool: 10
