about: Lets a regular expression compare each window.
base: stream-of-substrings
edits:
  - find: '.equals(pattern)'
    replace: '.matches(java.util.regex.Pattern.quote(pattern))'
expect:
  group: answers
  verdict: forbidden-call
  points: 0
