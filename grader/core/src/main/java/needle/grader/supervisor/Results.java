package needle.grader.supervisor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;

/** All that came of one submission. Scoring cuts it to a feedback level and puts it in a language. */
public record Results(List<ProblemResult> problems) {
    public ProblemResult problem(String id) {
        return problems.stream().filter(problem -> problem.id().equals(id)).findFirst().orElseThrow();
    }

    /** One for every planned test, in the plan's order. */
    public Map<PlannedTest, TestOutcome> outcomes() {
        Map<PlannedTest, TestOutcome> outcomes = new LinkedHashMap<>();
        problems.forEach(problem -> problem.tests().forEach(each -> outcomes.put(each.test(), each.outcome())));
        return outcomes;
    }
}
