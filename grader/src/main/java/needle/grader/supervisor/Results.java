package needle.grader.supervisor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.style.Violation;

/**
 * All that came of one submission, before it is scored.
 *
 * @param outcomes one for every planned test, in the plan's order
 * @param violations by problem id; a problem that was rejected has no entry
 * @param rejected ids of problems whose tests all carry one outcome, as none of them could run
 */
public record Results(Map<PlannedTest, Outcome> outcomes, Map<String, List<Violation>> violations,
        Set<String> rejected) {
}
