order: 9
title:
  en: LCP array
  ru: Массив LCP
  zh: LCP 数组
source: needle/search/LcpArray.java
suites:
  public: [needle.tests.LcpArrayTest]
  hidden: [needle.hidden.LcpArrayHiddenTest]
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
