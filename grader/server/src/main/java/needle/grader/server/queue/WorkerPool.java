package needle.grader.server.queue;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.intake.Submission;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;

/** Warm workers, each of which serves any assignment in any language. */
public final class WorkerPool implements SourceRunner, AutoCloseable {
    private final List<SubmissionRunner> all = new ArrayList<>();
    /** The one that ran last is taken first: its code is the warmest. */
    private final Deque<SubmissionRunner> idle = new ConcurrentLinkedDeque<>();
    private final Course course;

    /** Starts the workers, without waiting for them. */
    public WorkerPool(Course course, Sandbox sandbox, int size) {
        this.course = course;
        for (int i = 0; i < size; i++) {
            all.add(new SubmissionRunner(course, sandbox, TimeLimits.DEFAULT));
        }
        idle.addAll(all);
    }

    /** Waits until all are ready, so that a course whose tests cannot run fails now and not on a student's upload. */
    public void awaitReady() {
        all.forEach(runner -> course.problems().forEach(runner::plan));
    }

    /** At most as many threads may call this as there are workers. */
    @Override
    public Results run(Submission submission, Assignment assignment, List<ProblemResult> earlier) {
        SubmissionRunner runner = idle.pop();
        try {
            return runner.run(submission, assignment, earlier);
        } catch (RuntimeException | Error e) {
            // Its worker may be in the middle of that job. The next run starts a new one.
            runner.close();
            throw e;
        } finally {
            idle.push(runner);
        }
    }

    @Override
    public void close() {
        all.forEach(SubmissionRunner::close);
    }
}
