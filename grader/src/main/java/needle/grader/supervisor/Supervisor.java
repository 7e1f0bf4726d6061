package needle.grader.supervisor;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import needle.grader.base.GraderFault;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import needle.grader.intake.SourceFile;
import needle.grader.run.PlannedTest;
import needle.grader.worker.Event;
import needle.grader.worker.Request;

/** Keeps one worker warm, and gets an outcome for every test of a submission however many workers that takes. */
public final class Supervisor implements AutoCloseable {
    /** How long one test, or javac or Checkstyle on one file, may take. Budgets end slow code long before. */
    public static final Duration BACKSTOP = Duration.ofSeconds(60);

    private static final Duration START_UP = Duration.ofMinutes(2);
    private static final Duration WHOLE_SUBMISSION = Duration.ofMinutes(15);

    private final ProcessBuilder command;
    private final Request.Setup setup;
    private final Duration backstop;
    private WorkerProcess worker;
    /** Null until the current worker has sent it. */
    private List<PlannedTest> plan;

    /** Starts the worker, without waiting for it. */
    public Supervisor(Course course, Assignment assignment, Sandbox sandbox, Duration backstop) {
        this.command = WorkerCommand.worker(sandbox, course.kit());
        this.setup = new Request.Setup(course.kit().home().toString(), course.problems(), assignment.problems(),
                assignment.language(), assignment.seed());
        this.backstop = backstop;
        start();
    }

    /**
     * Runs a submission on some or all of the assigned problems.
     *
     * @param budgetFactor by how much to raise every step budget; 1 when grading
     * @throws GraderFault if no worker can be started
     */
    public Results run(List<SourceFile> sources, List<Problem> problems, int budgetFactor) {
        List<String> ids = problems.stream().map(Problem::id).toList();
        Progress progress = new Progress(awaitWorker().stream().filter(test -> ids.contains(test.problem())).toList(),
                setup.language());
        Instant deadline = Instant.now().plus(WHOLE_SUBMISSION);
        while (!progress.isComplete()) {
            awaitWorker();
            worker.send(progress.remainingJob(sources, budgetFactor));
            if (!follow(progress, deadline)) {
                close();
            }
        }
        return progress.results();
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    /** Listens to the end of a job, and says whether the worker can take another. */
    private boolean follow(Progress progress, Instant deadline) {
        while (Instant.now().isBefore(deadline)) {
            Event event = worker.next(backstop);
            progress.note(event);
            if (event instanceof Event.Finished || event instanceof Event.Lost) {
                return event instanceof Event.Finished;
            }
        }
        progress.giveUp();
        return false;
    }

    private void start() {
        worker = new WorkerProcess(command);
        worker.send(setup);
        plan = null;
    }

    private List<PlannedTest> awaitWorker() {
        if (worker == null) {
            start();
        }
        if (plan == null) {
            Event first = worker.next(START_UP);
            if (!(first instanceof Event.Planned planned)) {
                close();
                throw new GraderFault("The worker did not start: "
                        + (first instanceof Event.Lost lost ? lost.detail() : first));
            }
            plan = planned.tests();
        }
        return plan;
    }
}
