order: 1
title:
  en: Naive search
  ru: Прямой поиск
  zh: 朴素匹配算法
source: needle/search/NaiveSearch.java
suites:
  public: [needle.tests.NaiveSearchTest]
  hidden: [needle.hidden.NaiveSearchHiddenTest]
groups:
  - id: single-match
    title: {en: Finding a match, ru: Поиск вхождения, zh: 找到匹配}
    points: 6
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 2
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 2
