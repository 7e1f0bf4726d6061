order: 11
title: {en: Z-function, ru: Z-функция, zh: Z 函数}
source: needle/search/ZFunction.java
suites:
  public: [needle.tests.ZFunctionTest]
  hidden: [needle.hidden.ZFunctionHiddenTest]
groups:
  - {id: answers, points: 6, title: {en: Answers, ru: Ответы, zh: 结果}}
  - {id: worst-case, points: 4, title: {en: Worst case, ru: Худший случай, zh: 最坏情况}}
forbidden:
  java.util.Arrays: [mismatch]
