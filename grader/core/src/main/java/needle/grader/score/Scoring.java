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
import needle.grader.intake.Submission;
import needle.grader.score.ProblemGrade.GroupGrade;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import needle.testkit.style.Violation;

/** Scores as a function of the results, at the assignment's feedback level and in its language. */
public record Scoring(Assignment assignment, Grade.Environment environment) {
    public Grade grade(Submission submission, Results ofSources) {
        Results results = ofSources.withUnreadFiles(submission.warnings());
        List<String> warnings = results.warnings().stream().map(this::worded).toList();
        if (results.refusal() != null) {
            return new Grade(Grade.SCHEMA_VERSION, submission.name(), Grade.Status.UNREADABLE,
                    worded(results.refusal()), warnings, null, Points.tidy(assignment.maxScore()), assignment.title(),
                    assignment.language(), assignment.feedback(), environment, submission.hash(), false, List.of());
        }
        List<ProblemGrade> problems = assignment.tasks().stream().map(task -> gradeProblem(task, results, submission))
                .toList();
        Optional<String> fault = problems.stream().flatMap(problem -> problem.tests().stream())
                .filter(test -> test.verdict() == Verdict.JUDGE_ERROR)
                .findFirst()
                .map(test -> new Texts(Scoring.class).get(assignment.language(), "judge-error", test.id()));
        BigDecimal score = problems.stream().map(ProblemGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Grade(Grade.SCHEMA_VERSION, submission.name(),
                fault.isPresent() ? Grade.Status.JUDGE_ERROR : Grade.Status.GRADED, fault.orElse(null),
                warnings, fault.isPresent() ? null : Points.tidy(score),
                Points.tidy(assignment.maxScore()), assignment.title(), assignment.language(), assignment.feedback(),
                environment, submission.hash(),
                results.problems().stream().anyMatch(ProblemResult::provisional), problems);
    }

    private ProblemGrade gradeProblem(Task task, Results results, Submission submission) {
        Problem problem = task.problem();
        ProblemResult result = results.problem(problem.id());
        List<GroupGrade> groups = new ArrayList<>();
        BigDecimal weightSoFar = BigDecimal.ZERO;
        BigDecimal pointsSoFar = BigDecimal.ZERO;
        for (Problem.Group group : problem.groups()) {
            // Rounding the running total keeps the groups' sum exact.
            weightSoFar = weightSoFar.add(group.points());
            BigDecimal total =
                    Points.tidy(task.points().multiply(weightSoFar)
                            .divide(problem.groupPoints(), MathContext.DECIMAL64));
            groups.add(gradeGroup(group, Points.tidy(total.subtract(pointsSoFar)), result));
            pointsSoFar = total;
        }
        BigDecimal earned = groups.stream().map(GroupGrade::score).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<StyleFinding> violations = result.violations().stream()
                .map(each -> new StyleFinding(each.file(), each.line(), each.rule(), worded(each.message()))).toList();
        BigDecimal penalty = stylePenalty(violations, earned, task.points());
        List<TestGrade> tests = groups.stream().flatMap(group -> group.tests().stream()).toList();
        Verdict verdict = tests.stream().filter(TestGrade::failed).findFirst().map(TestGrade::verdict)
                .orElse(Verdict.ACCEPTED);
        return new ProblemGrade(problem.id(), problem.title().in(assignment.language()),
                Points.tidy(earned.subtract(penalty)), Points.tidy(task.points()), verdict,
                new ProblemGrade.Style(penalty, violations), groups,
                unlessEmpty(Listing.of(submission.sources(), result.sourcePaths(), tests, violations)));
    }

    private GroupGrade gradeGroup(Problem.Group group, BigDecimal worth, ProblemResult result) {
        List<TestGrade> tests = result.tests().stream().filter(each -> each.test().group().equals(group.id()))
                .map(each -> gradeTest(each.test(), each.outcome(), result.rejected()))
                .toList();
        return new GroupGrade(group.id(), worded(group.title()),
                tests.stream().anyMatch(TestGrade::failed) ? BigDecimal.ZERO : worth, worth, tests);
    }

    /** Below full feedback even the counted work is withheld: code can spell out an input in the steps it takes. */
    private TestGrade gradeTest(PlannedTest test, TestOutcome outcome, boolean neverRan) {
        HintText hint = outcome.hint() == null ? null
                : new HintText(outcome.hint().id(), worded(outcome.hint().wording()));
        if (neverRan || test.visibility() == Visibility.PUBLIC || assignment.feedback() == FeedbackLevel.FULL) {
            return new TestGrade(test.id(), test.visibility(), outcome.verdict(), worded(outcome.message()), hint,
                    outcome.location(), outcome.work(), worded(outcome.output()),
                    unlessEmpty(outcome.drawings().stream().map(drawing -> drawing.map(this::worded)).toList()),
                    unlessEmpty(outcome.profile()));
        }
        return new TestGrade(test.id(), test.visibility(), outcome.verdict(), null,
                assignment.feedback() == FeedbackLevel.HINT ? hint : null, null, List.of(), null);
    }

    /** Few tests have pictures, so a score leaves those fields out for the rest. */
    private static <T> List<T> unlessEmpty(List<T> list) {
        return list.isEmpty() ? null : list;
    }

    private String worded(Translated text) {
        return text == null ? null : text.in(assignment.language());
    }

    /** A finding costs one percent of the problem's points. A file that could not be checked costs the whole cap. */
    private BigDecimal stylePenalty(List<StyleFinding> violations, BigDecimal earned, BigDecimal worth) {
        BigDecimal cap = earned.multiply(assignment.styleCap()).movePointLeft(2);
        boolean unchecked = violations.stream().anyMatch(violation -> violation.rule().equals(Violation.UNCHECKED));
        BigDecimal penalty = unchecked ? cap : worth.multiply(BigDecimal.valueOf(violations.size(), 2)).min(cap);
        return Points.tidy(penalty.setScale(2, RoundingMode.DOWN));
    }
}
