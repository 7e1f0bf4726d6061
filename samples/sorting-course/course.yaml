title: Sorting and queues
forbidden:
  java.util.Arrays: [sort]
  java.util.List: [sort]
  java.util.Collections: [sort]
  java.util.stream.IntStream: [sorted]
  java.util.stream.Stream: [sorted]
  java.util.PriorityQueue: [new]
  java.util.TreeMap: [new]
  java.util.TreeSet: [new]
problems:
  merge-sort:
    title: {en: Merge sort, ru: Сортировка слиянием, zh: 归并排序}
    groups: {answers: 5, growth: 5}
  task-queue:
