package needle.grader.supervisor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;

/**
 * All that came of one submission. Scoring cuts it to a feedback level and puts it in a language.
 *
 * @param warnings what was not read, and what was assumed in reading the rest
 * @param refusal why there can be no score, such as two versions of a class; null if there can be one
 */
public record Results(List<ProblemResult> problems, List<Translated> warnings, Translated refusal) {
    private static final Texts TEXTS = new Texts(Results.class);

    public Results(List<ProblemResult> problems) {
        this(problems, List.of(), null);
    }

    /** Adds the files that intake could not read. If all else is stubs, the work is in those, and 0 is not earned. */
    public Results withUnreadFiles(List<Translated> unread) {
        boolean workIsUnread = !unread.isEmpty() && problems.stream().noneMatch(ProblemResult::attempted);
        return new Results(problems, Stream.concat(unread.stream(), warnings.stream()).distinct().toList(),
                refusal == null && workIsUnread ? TEXTS.translated("only-stubs-read", unread.get(0)) : refusal);
    }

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
