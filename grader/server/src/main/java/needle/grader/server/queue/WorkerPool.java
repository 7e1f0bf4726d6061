package needle.grader.server.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.intake.Submission;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.testkit.base.GraderFault;

/** Warm workers, each of which serves any assignment in any language. */
public final class WorkerPool implements SourceRunner, WorkerLender, AutoCloseable {
    private static final int SECONDS_TO_WAIT = 5;

    private final List<SubmissionRunner> all = new ArrayList<>();
    /** The one that ran last is taken first: its code is the warmest. */
    private final BlockingDeque<SubmissionRunner> idle = new LinkedBlockingDeque<>();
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

    /** Waits for a worker that is lent. */
    @Override
    public Results run(Submission submission, Assignment assignment, List<ProblemResult> earlier) {
        return within(Long.MAX_VALUE, runner -> runner.run(submission, assignment, earlier)).orElseThrow();
    }

    @Override
    public <T> Optional<T> lend(Function<SubmissionRunner, T> use) {
        return within(SECONDS_TO_WAIT, use);
    }

    private <T> Optional<T> within(long seconds, Function<SubmissionRunner, T> use) {
        try {
            return Optional.ofNullable(idle.poll(seconds, TimeUnit.SECONDS)).map(runner -> useAndReturn(runner, use));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GraderFault("The judge is stopping.", e);
        }
    }

    private <T> T useAndReturn(SubmissionRunner runner, Function<SubmissionRunner, T> use) {
        try {
            return use.apply(runner);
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
