package needle.grader.score;

import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Submission;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.Supervisor;

/** Grades one submission after another on one warm worker. Use it from one thread at a time. */
public final class Grader implements AutoCloseable {
    private final Supervisor supervisor;
    private final Scoring scoring;

    public Grader(Course course, Assignment assignment, Sandbox sandbox) {
        supervisor = new Supervisor(course, assignment, sandbox, Supervisor.BACKSTOP);
        scoring = new Scoring(assignment,
                new Grade.Environment(Kit.version(), Runtime.version().feature(), sandbox.isolation().toString()));
    }

    public Grade grade(Submission submission) {
        return scoring.grade(submission, supervisor.run(submission.sources(), scoring.assignment().problems(), 1));
    }

    @Override
    public void close() {
        supervisor.close();
    }
}
