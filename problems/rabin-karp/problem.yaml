order: 2
title:
  en: Rabin-Karp
  ru: Алгоритм Рабина — Карпа
  zh: Rabin-Karp 算法
source: needle/search/RabinKarp.java
suites:
  public: [needle.tests.RabinKarpTest]
  hidden: [needle.hidden.RabinKarpHiddenTest]
groups:
  - id: tables
    title: {en: Window hashes, ru: Хеши окон, zh: 窗口哈希值}
    points: 1
  - id: answers
    title: {en: Answers, ru: Ответы, zh: 查找结果}
    points: 1
  - id: edge-cases
    title: {en: Edge cases, ru: Крайние случаи, zh: 边界情况}
    points: 1
  - id: collisions
    title: {en: Hash collisions, ru: Коллизии хешей, zh: 哈希冲突}
    points: 2
  - id: worst-case
    title: {en: Worst case, ru: Худший случай, zh: 最坏情况}
    points: 5
