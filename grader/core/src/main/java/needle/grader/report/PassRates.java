package needle.grader.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.score.ProblemGrade;
import needle.grader.score.TestGrade;

/** Counts, for each group of each problem, the students who passed all its tests. */
final class PassRates {
    record ProblemRates(String title, List<GroupRate> groups) {
    }

    record GroupRate(String title, int passed, int graded, int percent) {
    }

    private record Key(String id, String title) {
    }

    private final Map<Key, Map<Key, Integer>> passed = new LinkedHashMap<>();

    void add(ProblemGrade problem) {
        Map<Key, Integer> groups = passed.computeIfAbsent(new Key(problem.id(), problem.title()),
                key -> new LinkedHashMap<>());
        problem.groups().forEach(group -> groups.merge(new Key(group.id(), group.title()),
                group.tests().stream().anyMatch(TestGrade::failed) ? 0 : 1, Integer::sum));
    }

    /** Rounded down, so that 100% means everybody. */
    List<ProblemRates> among(int graded) {
        return passed.entrySet().stream().map(problem -> new ProblemRates(problem.getKey().title(),
                problem.getValue().entrySet().stream().map(group -> new GroupRate(group.getKey().title(),
                        group.getValue(), graded, 100 * group.getValue() / graded)).toList())).toList();
    }
}
