# The bans below hold for these problems. A problem.yaml may add its own.
problems: [naive, rabin-karp, kmp, horspool, boyer-moore, sunday, suffix-array, suffix-search, lcp-array, lcp-search]
forbidden:
  java.lang.String:
    [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll, replaceFirst, split, matches]
  java.lang.StringBuilder: [indexOf, lastIndexOf]
  java.lang.StringBuffer: [indexOf, lastIndexOf]
  java.util.regex.Pattern: ['*']
  java.util.Collections: [indexOfSubList, lastIndexOfSubList]
