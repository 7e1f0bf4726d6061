# Tells `mvn test` how to run the public tests. `needle handout` writes this file.
# The grader has its own copy, so a change here changes no score.
language: en
given: [needle.search.Hashing, needle.search.Range]
problems:
  naive:
    classes: [needle.search.NaiveSearch]
    suites: [needle.tests.NaiveSearchTest]
    publicTests:
      single-match: [NaiveSearchTest#findsAMatchInsideTheText]
      answers: [NaiveSearchTest#answersAsInTheStatement, NaiveSearchTest#findsShortPatternsInShortTexts]
      edge-cases: [NaiveSearchTest#handlesAnyLengthAndAnyCharacter]
    hiddenTests: 6
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  rabin-karp:
    classes: [needle.search.RabinKarp]
    suites: [needle.tests.RabinKarpTest]
    publicTests:
      tables: [RabinKarpTest#addsUpTheHashOfEachWindow]
      answers: [RabinKarpTest#findsShortPatternsInShortTexts]
      edge-cases: [RabinKarpTest#handlesAnyLengthAndAnyCharacter]
      collisions: [RabinKarpTest#isNotFooledByAFalseHit]
      worst-case: [RabinKarpTest#rollsTheHashInLinearSteps, RabinKarpTest#searchesInLinearStepsWhenNoHashMatches,
        RabinKarpTest#verifiesAHitAndNoOtherWindow]
    hiddenTests: 9
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  kmp:
    classes: [needle.search.Kmp]
    suites: [needle.tests.KmpTest]
    publicTests:
      tables: [KmpTest#buildsTheNextTable]
      answers: [KmpTest#answersAsInTheStatement, KmpTest#findsShortPatternsInShortTexts]
      edge-cases: [KmpTest#handlesAnyLengthAndAnyCharacter]
      worst-case: [KmpTest#makesOnePassOverTheText, KmpTest#takesLinearSteps]
    hiddenTests: 6
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  horspool:
    classes: [needle.search.Horspool]
    suites: [needle.tests.HorspoolTest]
    publicTests:
      tables: [HorspoolTest#buildsTheShiftTable]
      answers: [HorspoolTest#answersAsInTheStatement, HorspoolTest#findsShortPatternsInShortTexts]
      edge-cases: [HorspoolTest#handlesAnyLengthAndAnyCharacter]
      skipping: [HorspoolTest#skipsMostOfTheText, HorspoolTest#stopsWhereItsRuleSays]
    hiddenTests: 5
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  boyer-moore:
    classes: [needle.search.BoyerMoore]
    suites: [needle.tests.BoyerMooreTest]
    publicTests:
      tables: [BoyerMooreTest#buildsTheBadCharacterTable, BoyerMooreTest#buildsTheGoodSuffixTables]
      answers: [BoyerMooreTest#answersAsInTheStatement, BoyerMooreTest#findsShortPatternsInShortTexts]
      edge-cases: [BoyerMooreTest#handlesAnyLengthAndAnyCharacter]
      skipping: [BoyerMooreTest#skipsByTheBadCharacterRule, BoyerMooreTest#skipsByTheGoodSuffixRule]
      worst-case: [BoyerMooreTest#takesLinearStepsForItsTables]
    hiddenTests: 8
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  sunday:
    classes: [needle.search.Sunday]
    suites: [needle.tests.SundayTest]
    publicTests:
      tables: [SundayTest#buildsTheShiftTable]
      answers: [SundayTest#answersAsInTheStatement, SundayTest#findsShortPatternsInShortTexts]
      edge-cases: [SundayTest#handlesAnyLengthAndAnyCharacter]
      skipping: [SundayTest#skipsMostOfTheText, SundayTest#stopsWhereItsRuleSays]
    hiddenTests: 5
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  suffix-array:
    classes: [needle.search.SuffixArray]
    suites: [needle.tests.SuffixArrayTest]
    publicTests:
      answers: [SuffixArrayTest#answersAsInTheStatement, SuffixArrayTest#buildsTheArrayOfShortTexts]
      edge-cases: [SuffixArrayTest#handlesAnyLengthAndAnyCharacter]
      worst-case: [SuffixArrayTest#staysFastOnOneRepeatedLetter]
    hiddenTests: 5
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  suffix-search:
    classes: [needle.search.SuffixSearch]
    suites: [needle.tests.SuffixSearchTest]
    publicTests:
      ranges: [SuffixSearchTest#buildsTheRangeOfEachPrefix]
      answers: [SuffixSearchTest#findsShortPatternsInShortTexts]
      edge-cases: [SuffixSearchTest#handlesAnyLengthAndAnyCharacter, SuffixSearchTest#leavesTheSuffixArrayAsItWas]
      worst-case: [SuffixSearchTest#readsLittleOfTheText, SuffixSearchTest#scansNoArray]
    hiddenTests: 4
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  lcp-array:
    classes: [needle.search.LcpArray]
    suites: [needle.tests.LcpArrayTest]
    publicTests:
      answers: [LcpArrayTest#answersAsInTheStatement, LcpArrayTest#buildsTheArrayOfShortTexts]
      edge-cases: [LcpArrayTest#handlesAnyLengthAndAnyCharacter]
      worst-case: [LcpArrayTest#staysFastOnOneRepeatedLetter]
    hiddenTests: 4
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
  lcp-search:
    classes: [needle.search.LcpSearch]
    suites: [needle.tests.LcpSearchTest]
    publicTests:
      answers: [LcpSearchTest#answersAsInTheStatement, LcpSearchTest#findsShortPatternsInShortTexts, LcpSearchTest#givesTheSameAnswerAfterOtherQueries]
      edge-cases: [LcpSearchTest#givesTheSameAnswerAfterAnotherObjectIsMade, LcpSearchTest#handlesAnyLengthAndAnyCharacter]
      worst-case: [LcpSearchTest#preparesWithoutReadingTheText, LcpSearchTest#readsEachMatchedCharacterOnce,
        LcpSearchTest#scansNoArrayInAQuery]
    hiddenTests: 6
    forbidden:
      java.lang.String: [indexOf(String), lastIndexOf(String), contains, replace(CharSequence), replaceAll,
        replaceFirst, split, matches]
      java.lang.StringBuilder: [indexOf, lastIndexOf]
      java.lang.StringBuffer: [indexOf, lastIndexOf]
      java.util.regex.Pattern: ['*']
      java.util.Collections: [indexOfSubList, lastIndexOfSubList]
