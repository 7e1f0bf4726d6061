package needle.grader.score;

import java.util.List;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.SourceFile;
import needle.grader.intake.Submission;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.Supervisor;

/** Grades one submission after another on one warm worker. Use it from one thread at a time. */
public final class Grader implements AutoCloseable {
    private final Stubs stubs;
    private final Supervisor supervisor;
    private final Scoring scoring;

    public Grader(Course course, Assignment assignment, Sandbox sandbox) {
        stubs = new Stubs(course);
        supervisor = new Supervisor(course, assignment, sandbox, Supervisor.BACKSTOP);
        scoring = new Scoring(assignment,
                new Grade.Environment(Kit.version(), Runtime.version().feature(), sandbox.isolation().toString()));
    }

    public Grade grade(Submission submission) {
        List<SourceFile> sources = stubs.withoutSuperseded(submission.sources());
        return scoring.grade(submission, supervisor.run(sources, scoring.assignment().problems(), 1));
    }

    @Override
    public void close() {
        supervisor.close();
    }
}
