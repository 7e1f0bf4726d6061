order: 10
title:
  en: Search with the LCP array
  ru: Поиск с массивом LCP
  zh: LCP 加速查找
source: needle/search/LcpSearch.java
suites:
  public: [needle.tests.LcpSearchTest]
  hidden: [needle.hidden.LcpSearchHiddenTest]
groups:
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 3
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: worst-case
    title: {en: Worst case, ru: Худший случай, zh: 最坏情况}
    points: 6
