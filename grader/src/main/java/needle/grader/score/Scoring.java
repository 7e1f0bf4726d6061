package needle.grader.score;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import needle.grader.course.Assignment;
import needle.grader.course.Assignment.Task;
import needle.grader.course.FeedbackLevel;
import needle.grader.course.Problem;
import needle.grader.course.Visibility;
import needle.grader.intake.Submission;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.score.ProblemGrade.GroupGrade;
import needle.grader.style.Violation;
import needle.grader.supervisor.Results;
import needle.judge.Texts;
import needle.judge.Verdict;

/** The rules of scoring, as a pure function of the results. */
public record Scoring(Assignment assignment, Grade.Environment environment) {
    public Grade grade(Submission submission, Results results) {
        List<ProblemGrade> problems = assignment.tasks().stream().map(task -> gradeProblem(task, results)).toList();
        Optional<String> fault = problems.stream().flatMap(problem -> problem.tests().stream())
                .filter(test -> test.verdict() == Verdict.JUDGE_ERROR)
                .findFirst()
                .map(test -> new Texts(Scoring.class).get(assignment.language(), "judge-error", test.id()));
        BigDecimal score = problems.stream().map(ProblemGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Grade(Grade.SCHEMA_VERSION, submission.name(),
                fault.isPresent() ? Grade.Status.JUDGE_ERROR : Grade.Status.GRADED, fault.orElse(null),
                submission.warnings(), fault.isPresent() ? null : Points.tidy(score),
                Points.tidy(assignment.maxScore()), assignment.title(), assignment.language(), assignment.feedback(),
                environment, submission.hash(), problems);
    }

    private ProblemGrade gradeProblem(Task task, Results results) {
        Problem problem = task.problem();
        List<GroupGrade> groups = new ArrayList<>();
        BigDecimal weightSoFar = BigDecimal.ZERO;
        BigDecimal pointsSoFar = BigDecimal.ZERO;
        for (Problem.Group group : problem.groups()) {
            // Rounding the running total keeps the groups' sum exact.
            weightSoFar = weightSoFar.add(group.points());
            BigDecimal total =
                    Points.tidy(task.points().multiply(weightSoFar)
                            .divide(problem.groupPoints(), MathContext.DECIMAL64));
            groups.add(gradeGroup(problem, group, Points.tidy(total.subtract(pointsSoFar)), results));
            pointsSoFar = total;
        }
        BigDecimal earned = groups.stream().map(GroupGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<Violation> violations = results.violations().getOrDefault(problem.id(), List.of());
        BigDecimal penalty = stylePenalty(violations, earned, task.points());
        Verdict verdict = groups.stream().flatMap(group -> group.tests().stream()).filter(TestGrade::failed)
                .findFirst().map(TestGrade::verdict).orElse(Verdict.ACCEPTED);
        return new ProblemGrade(problem.id(), problem.title().in(assignment.language()),
                Points.tidy(earned.subtract(penalty)), Points.tidy(task.points()), verdict,
                new ProblemGrade.Style(penalty, violations), groups);
    }

    private GroupGrade gradeGroup(Problem problem, Problem.Group group, BigDecimal worth, Results results) {
        List<TestGrade> tests = results.outcomes().entrySet().stream()
                .filter(entry -> entry.getKey().problem().equals(problem.id())
                        && entry.getKey().group().equals(group.id()))
                .map(entry -> gradeTest(entry.getKey(), entry.getValue(), results.rejected().contains(problem.id())))
                .toList();
        return new GroupGrade(group.id(), group.title().in(assignment.language()),
                tests.stream().anyMatch(TestGrade::failed) ? BigDecimal.ZERO : worth, worth, tests);
    }

    /** Below full feedback even the counted work is withheld: code can spell out an input in the steps it takes. */
    private TestGrade gradeTest(PlannedTest test, Outcome outcome, boolean neverRan) {
        if (neverRan || test.visibility() == Visibility.PUBLIC || assignment.feedback() == FeedbackLevel.FULL) {
            return new TestGrade(test.id(), test.visibility(), outcome.verdict(), outcome.message(), outcome.hint(),
                    outcome.location(), outcome.work(), outcome.output());
        }
        return new TestGrade(test.id(), test.visibility(), outcome.verdict(), null,
                assignment.feedback() == FeedbackLevel.HINT ? outcome.hint() : null, null, List.of(), null);
    }

    /** A finding costs one percent of the problem's points. A file that could not be checked costs the whole cap. */
    private BigDecimal stylePenalty(List<Violation> violations, BigDecimal earned, BigDecimal worth) {
        BigDecimal cap = earned.multiply(assignment.styleCap()).movePointLeft(2);
        boolean unchecked = violations.stream().anyMatch(violation -> violation.rule().equals(Violation.UNCHECKED));
        BigDecimal penalty = unchecked ? cap : worth.multiply(BigDecimal.valueOf(violations.size(), 2)).min(cap);
        return Points.tidy(penalty.setScale(2, RoundingMode.DOWN));
    }
}
