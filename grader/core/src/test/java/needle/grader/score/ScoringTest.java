package needle.grader.score;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.course.Assignment;
import needle.grader.course.FeedbackLevel;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Language;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import needle.testkit.style.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoringTest {
    private static final Translated TITLE = new Translated("Title", "Название", "标题");
    private static final List<String> GROUPS = List.of("first", "second", "third");
    private static final Problem PROBLEM = new Problem("thirds", 1, TITLE, "a/B.java", List.of(), List.of(),
            GROUPS.stream().map(id -> new Problem.Group(id, TITLE, BigDecimal.ONE)).toList(), List.of());
    private static final Violation LONG_LINE = new Violation("B.java", 1, "LineLength", Translated.same("Too long."));

    @Test
    void groupsAddUpToTheProblemsPointsExactly() {
        ProblemGrade problem = grade("10", List.of()).problems().get(0);
        assertEquals("[3.33, 3.34, 3.33]", problem.groups().stream().map(group -> group.score()).toList().toString());
        assertEquals(BigDecimal.TEN, problem.score());
    }

    @Test
    void oneFailureCostsItsGroupAndTheFirstGivesTheVerdict() {
        Grade grade = grade("30", List.of(), Verdict.ACCEPTED, Verdict.TOO_SLOW, Verdict.WRONG_ANSWER);
        assertEquals(BigDecimal.TEN, grade.score());
        assertEquals(Verdict.TOO_SLOW, grade.problems().get(0).verdict());
    }

    @ParameterizedTest
    @CsvSource({"0, 20", "1, 19.7", "6, 18.2", "7, 18", "100, 18"})
    void styleTakesAPercentAFindingUpToATenthOfWhatWasEarned(int findings, BigDecimal score) {
        assertEquals(score, grade("30", Collections.nCopies(findings, LONG_LINE), Verdict.WRONG_ANSWER).score());
    }

    @Test
    void aFileThatCannotBeCheckedIsNotNearlyClean() {
        assertEquals(BigDecimal.valueOf(27), grade("30", List.of(Violation.unchecked("B.java"))).score());
    }

    @Test
    void aGraderFaultIsNotAZero() {
        Grade grade = grade("30", List.of(), Verdict.WRONG_ANSWER, Verdict.JUDGE_ERROR);
        assertEquals(Grade.Status.JUDGE_ERROR, grade.status());
        assertNull(grade.score());
    }

    /** Each group has a passing test, and a second with the given verdict. */
    private static Grade grade(String points, List<Violation> violations, Verdict... verdicts) {
        Map<PlannedTest, TestOutcome> outcomes = new LinkedHashMap<>();
        for (int i = 0; i < GROUPS.size(); i++) {
            outcomes.put(new PlannedTest("thirds", GROUPS.get(i), "passes" + i, Visibility.PUBLIC),
                    of(Verdict.ACCEPTED));
            outcomes.put(new PlannedTest("thirds", GROUPS.get(i), "varies" + i, Visibility.HIDDEN),
                    of(i < verdicts.length ? verdicts[i] : Verdict.ACCEPTED));
        }
        Assignment assignment = new Assignment("Title", List.of(new Assignment.Task(PROBLEM, new BigDecimal(points))),
                Language.EN, FeedbackLevel.FULL, BigDecimal.TEN, 0, Assignment.DEFAULT_RELEASE);
        return new Scoring(assignment, null).grade(new Submission("sample", List.of()),
                new Results(List.of(new ProblemResult("thirds", "hash", false, false, outcomes.entrySet().stream()
                        .map(each -> new ProblemResult.TestResult(each.getKey(), each.getValue())).toList(),
                        violations))));
    }

    private static TestOutcome of(Verdict verdict) {
        return new TestOutcome(verdict, null, null, null, List.of(), null, List.of());
    }
}
