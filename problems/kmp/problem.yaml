order: 3
title:
  en: Knuth-Morris-Pratt
  ru: Алгоритм Кнута — Морриса — Пратта
  zh: KMP 算法
source: needle/search/Kmp.java
suites:
  public: [needle.tests.KmpTest]
  hidden: [needle.hidden.KmpHiddenTest]
groups:
  - id: tables
    title: {en: The next table, ru: Таблица next, zh: next 数组}
    points: 2
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 2
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: worst-case
    title: {en: Worst case, ru: Худший случай, zh: 最坏情况}
    points: 5
