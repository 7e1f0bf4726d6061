package needle.grader.server.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import needle.grader.course.Assignment;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.Scoring;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Translated;

/**
 * All that came of an upload, uncut and in every language.
 *
 * @param basis stands for the course and the seed; results are used again only under the same basis
 * @param unreadable why there was nothing to grade, in which case there are no sources and no results; otherwise null
 */
public record UploadResult(String basis, Grade.Environment environment, Submission submission, Results results,
        Translated unreadable) {

    /** The grade on those of the assignment's problems that were run: one may have been added since. */
    public Grade grade(Assignment assignment) {
        if (unreadable != null) {
            return Grade.without(Grade.Status.UNREADABLE, submission.name(), unreadable.in(assignment.language()),
                    assignment);
        }
        List<Assignment.Task> tasks = assignment.tasks().stream().flatMap(task -> results.problems().stream()
                .filter(result -> result.id().equals(task.problem().id())).map(result -> asRun(task, result))).toList();
        return new Scoring(new Assignment(assignment.title(), tasks, assignment.language(), assignment.feedback(),
                assignment.styleCap(), assignment.seed(), assignment.javaRelease()), environment)
                .grade(submission, results);
    }

    /**
     * The course may have regrouped the problem's tests since. Until a rejudge, the groups that were run share its
     * points: a new group, having no failure, would otherwise pay, and a failure in a dropped one would cost nothing.
     */
    private static Assignment.Task asRun(Assignment.Task task, ProblemResult result) {
        Set<String> run = result.tests().stream().map(each -> each.test().group())
                .collect(Collectors.toCollection(TreeSet::new));
        List<Problem.Group> groups = new ArrayList<>(task.problem().groups());
        groups.removeIf(group -> !run.remove(group.id()));
        run.forEach(id -> groups.add(new Problem.Group(id, Translated.same(id), BigDecimal.ONE)));
        Problem problem = task.problem().withGroups(groups);
        return problem.groupPoints().signum() == 0 ? task : new Assignment.Task(problem, task.points());
    }

    public UploadResult withProblems(List<ProblemResult> problems) {
        return new UploadResult(basis, environment, submission,
                new Results(problems, results.warnings(), results.refusal()), unreadable);
    }

    /** Whether the assignment has gained a problem since. */
    public boolean lacksProblemOf(JudgeAssignment assignment) {
        return unreadable == null
                && !results.problems().stream().map(ProblemResult::id).toList().containsAll(assignment.problemIds());
    }
}
