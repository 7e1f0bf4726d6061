order: 8
title:
  en: Search in a suffix array
  ru: Поиск по суффиксному массиву
  zh: 后缀数组查找
source: needle/search/SuffixSearch.java
suites:
  public: [needle.tests.SuffixSearchTest]
  hidden: [needle.hidden.SuffixSearchHiddenTest]
groups:
  - id: ranges
    title: {en: Ranges, ru: Диапазоны, zh: 区间}
    points: 2
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 1
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: worst-case
    title: {en: Worst case, ru: Худший случай, zh: 最坏情况}
    points: 6
