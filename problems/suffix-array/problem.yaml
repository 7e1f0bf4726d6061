order: 7
title:
  en: Suffix array
  ru: Суффиксный массив
  zh: 后缀数组
source: needle/search/SuffixArray.java
suites:
  public: [needle.tests.SuffixArrayTest]
  hidden: [needle.hidden.SuffixArrayHiddenTest]
groups:
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 计算结果}
    points: 3
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: worst-case
    title: {en: Worst case, ru: Худший случай, zh: 最坏情况}
    points: 6
