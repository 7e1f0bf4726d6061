package needle.grader.server.rules;

import java.util.List;
import java.util.Set;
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
        Set<String> run = results.problems().stream().map(ProblemResult::id).collect(Collectors.toSet());
        return new Scoring(assignment.only(assignment.problems().stream().map(Problem::id).filter(run::contains)
                .toList()), environment).grade(submission, results);
    }

    public UploadResult withProblems(List<ProblemResult> problems) {
        return new UploadResult(basis, environment, submission,
                new Results(problems, results.warnings(), results.refusal()), unreadable);
    }
}
