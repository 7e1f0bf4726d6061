order: 5
title:
  en: Boyer-Moore
  ru: Алгоритм Бойера — Мура
  zh: Boyer-Moore 算法
source: needle/search/BoyerMoore.java
suites:
  public: [needle.tests.BoyerMooreTest]
  hidden: [needle.hidden.BoyerMooreHiddenTest]
groups:
  - id: tables
    title: {en: Shift tables, ru: Таблицы смещений, zh: 移动表}
    points: 2
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 1
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: skipping
    title: {en: Skipping, ru: Пропуск символов, zh: 跳跃查找}
    points: 5
  - id: worst-case
    title: {en: Tables in linear time, ru: Таблицы за линейное время, zh: 线性时间建表}
    points: 1
