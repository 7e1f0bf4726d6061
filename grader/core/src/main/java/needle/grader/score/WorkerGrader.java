package needle.grader.score;

import java.util.List;
import needle.grader.base.Log;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Submission;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;

/** Grades one assignment on one warm worker. */
public final class WorkerGrader implements Grader {
    private final SubmissionRunner runner;
    private final Scoring scoring;

    public WorkerGrader(Course course, Assignment assignment, Sandbox sandbox) {
        SubmissionRunner.requireJdkFor(assignment);
        runner = new SubmissionRunner(course, sandbox, TimeLimits.DEFAULT);
        scoring = new Scoring(assignment,
                new Grade.Environment(Kit.version(), Runtime.version().feature(), sandbox.isolation().toString()));
    }

    @Override
    public Grade grade(Submission submission) {
        Log.note(() -> "grading " + submission.name());
        Grade grade = scoring.grade(submission, runner.run(submission, scoring.assignment(), List.of()));
        Log.note(() -> submission.name() + ": " + grade.status() + ", score " + grade.score());
        return grade;
    }

    @Override
    public void close() {
        runner.close();
    }
}
