order: 6
title:
  en: Sunday
  ru: Алгоритм Санди
  zh: Sunday 算法
source: needle/search/Sunday.java
suites:
  public: [needle.tests.SundayTest]
  hidden: [needle.hidden.SundayHiddenTest]
groups:
  - id: tables
    title: {en: Shift table, ru: Таблица смещений, zh: 移动表}
    points: 2
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 2
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: skipping
    title: {en: Skipping, ru: Пропуск символов, zh: 跳跃查找}
    points: 5
