package needle.grader.supervisor;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import needle.grader.base.InputException;
import needle.grader.base.Log;
import needle.grader.base.TextDecoder;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.intake.Submission;
import needle.grader.protocol.Event;
import needle.grader.protocol.Event.Cause;
import needle.grader.protocol.Request;
import needle.judge.Demonstration;
import needle.judge.Texts;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.run.Measurements;
import needle.testkit.run.RunSettings;

/**
 * Keeps one worker warm, and gets an outcome for every test of a submission however many workers that takes. It serves
 * any assignment of its course. Use it from one thread at a time.
 */
public final class SubmissionRunner implements AutoCloseable {
    private final ProcessBuilder command;
    private final Request.Setup setup;
    private final TimeLimits limits;
    private final Map<String, Event.Planned> plans = new HashMap<>();
    private final Map<String, Demonstration> examples = new HashMap<>();
    private WorkerProcess worker;
    private boolean ready;

    /** Starts the worker, without waiting for it. */
    public SubmissionRunner(Course course, Sandbox sandbox, TimeLimits limits) {
        Kit kit = course.kit();
        this.command = WorkerCommand.worker(sandbox, kit);
        this.limits = limits;
        try {
            this.setup = new Request.Setup(kit.suiteClasses().toString(), kit.referenceClasses().toString(),
                    course.problems().stream().map(Problem::spec).toList(), course.givenSources(),
                    TextDecoder.decode(Files.readAllBytes(kit.styleRules())), kit.template().toString(),
                    kit.testLibraries().toString());
        } catch (IOException e) {
            throw new GraderFault("The style rules cannot be read from " + kit.styleRules() + ".", e);
        }
        start();
    }

    /**
     * The problem's tests. They are fixed before any submission is read, so a result that never arrives is no pass.
     *
     * @throws GraderFault if no worker can be started, or the problem's suites are unusable
     */
    public Event.Planned plan(Problem problem) {
        return plans.computeIfAbsent(problem.id(), id -> twice(() -> {
            awaitReady();
            worker.send(new Request.Plan(id));
            return await(Event.Planned.class, "The tests of " + id + " cannot be listed: ");
        }));
    }

    /** Runs the reference on all that the problem's suites hold, listed with the problem or not. */
    public Measurements measure(Problem problem) {
        awaitReady().send(new Request.Measure(problem.id()));
        return await(Event.Measured.class, "The tests of " + problem.id() + " fail: ").reference();
    }

    /** The reference at work on the statement's example. No student code runs. */
    public Demonstration example(Problem problem) {
        Demonstration example = examples.get(problem.id());
        if (example == null) {
            example = demonstrate(new Request.Example(problem.id())).orElseThrow(() ->
                    new GraderFault("The example of " + problem.id() + " cannot be drawn. --verbose shows why."));
            examples.put(problem.id(), example);
        }
        return example;
    }

    /** The sources and the reference at work on these values, one for each field of the {@link #example}. */
    public Demonstration compare(Problem problem, List<SourceFile> sources, int javaRelease, List<String> values) {
        return demonstrate(new Request.Comparison(problem.id(), sources, javaRelease, values)).orElseGet(() ->
                Demonstration.prevented(new Texts(SubmissionRunner.class).translated("comparison-stopped")));
    }

    /** Throws an {@link InputException} if this JDK cannot compile the Java that the assignment has chosen. */
    public static void requireJdkFor(Assignment assignment) {
        int jdk = Runtime.version().feature();
        if (assignment.javaRelease() > jdk) {
            throw new InputException("The assignment asks for Java " + assignment.javaRelease()
                    + ", but Needle is running on JDK " + jdk + " in " + System.getProperty("java.home")
                    + ". Point JAVA_HOME at JDK " + assignment.javaRelease() + " or later.");
        }
    }

    /**
     * Runs a submission, and keeps with the results what intake could not read.
     *
     * @param earlier results under the same course and assignment; each stands if its problem's sources are unchanged
     */
    public Results run(Submission submission, Assignment assignment, List<ProblemResult> earlier) {
        return run(submission.sources(), assignment, forReaders(assignment), earlier)
                .withUnreadFiles(submission.warnings());
    }

    /** Runs sources on the assignment's problems. */
    public Results run(List<SourceFile> sources, Assignment assignment) {
        return run(sources, assignment, forReaders(assignment), List.of());
    }

    /**
     * As above, for a check of the course, which reads verdicts and has no use for pictures.
     *
     * @param budgetFactor by how much to raise every step budget; 1 when grading
     * @param earlier results under the same course and assignment; each stands if its problem's sources are unchanged
     */
    public Results run(List<SourceFile> sources, Assignment assignment, int budgetFactor, List<ProblemResult> earlier) {
        return run(sources, assignment, new RunSettings(assignment.language(), assignment.seed(), budgetFactor),
                earlier);
    }

    private static RunSettings forReaders(Assignment assignment) {
        return new RunSettings(assignment.language(), assignment.seed(), 1, true);
    }

    private Results run(List<SourceFile> sources, Assignment assignment, RunSettings settings,
            List<ProblemResult> earlier) {
        requireJdkFor(assignment);
        PartialResults results = new PartialResults(
                assignment.problems().stream().flatMap(problem -> plan(problem).tests().stream()).toList(), earlier);
        complete(results, sources, settings, assignment.javaRelease());
        PartialResults again = new PartialResults(results.undrawn(), List.of());
        complete(again, sources, settings, assignment.javaRelease());
        results.takePicturesOf(again);
        return results.results();
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }

    private void complete(PartialResults results, List<SourceFile> sources, RunSettings settings, int javaRelease) {
        WorkerHealth health = new WorkerHealth(limits);
        while (!results.isComplete()) {
            twice(this::awaitReady);
            Request.Job job = results.remainingJob(sources, settings, javaRelease);
            Log.note(() -> worker + " takes " + sources.size() + " files and " + job.tests().size() + " tests");
            worker.send(job);
            follow(results, health).ifPresent(lost -> {
                results.note(lost);
                replace(lost);
            });
        }
    }

    /** Listens to the end of a job, and says why the worker cannot take another, if it cannot. */
    private Optional<Event.Lost> follow(PartialResults results, WorkerHealth health) {
        while (true) {
            Event event = worker.next(WorkerHealth.LONGEST_SILENCE);
            log(event);
            if (event instanceof Event.Finished) {
                return results.lacksAskedTest()
                        ? health.review(new Event.Lost(Cause.FAULT, "JUnit did not run every test")) : Optional.empty();
            }
            if (!(event instanceof Event.Lost)) {
                results.note(event);
            }
            Optional<Event.Lost> lost = health.review(event);
            if (lost.isPresent()) {
                return lost;
            }
        }
    }

    /** Empty if the worker is lost before it answers. */
    private Optional<Demonstration> demonstrate(Request request) {
        twice(this::awaitReady).send(request);
        WorkerHealth health = new WorkerHealth(limits);
        Optional<Demonstration> answer = Optional.empty();
        while (true) {
            Event event = worker.next(WorkerHealth.LONGEST_SILENCE);
            if (event instanceof Event.Demonstrated shown) {
                answer = Optional.of(shown.demonstration());
            }
            Optional<Event.Lost> lost = health.review(event);
            lost.ifPresent(this::replace);
            if (lost.isPresent() || event instanceof Event.Finished) {
                return answer;
            }
        }
    }

    private void replace(Event.Lost lost) {
        Log.note(() -> worker + " is replaced: " + lost.cause() + ", " + lost.detail());
        close();
    }

    /** Names files, tests and verdicts only: a message may quote a hidden input. */
    private void log(Event event) {
        if (event instanceof Event.Tested tested) {
            Log.note(() -> worker + " " + tested.test().id() + ": " + tested.outcome().verdict());
        } else if (event instanceof Event.Rejected rejected) {
            Log.note(() -> worker + " " + rejected.problem() + ": " + rejected.outcome().verdict());
        } else if (event instanceof Event.Read read) {
            read.assumptions().forEach(each -> Log.note(() -> worker + " " + read.problem() + ": " + each.en()));
        } else if (event instanceof Event.Unchanged same) {
            Log.note(() -> worker + " " + same.problem() + ": unchanged");
        } else if (event instanceof Event.Styling styling) {
            Log.note(() -> worker + " checks the style of " + styling.path());
        }
    }

    private void start() {
        worker = new WorkerProcess(command);
        worker.send(setup);
        ready = false;
        Log.note(() -> worker + " is starting");
    }

    private WorkerProcess awaitReady() {
        if (worker == null) {
            start();
        }
        if (!ready) {
            await(Event.Ready.class, "The worker did not start: ");
            ready = true;
            Log.note(() -> worker + " has graded its known solution rightly");
        }
        return worker;
    }

    private <E extends Event> E await(Class<E> kind, String complaint) {
        while (true) {
            Event event = worker.next(WorkerHealth.LONGEST_SILENCE);
            if (kind.isInstance(event)) {
                return kind.cast(event);
            } else if (event instanceof Event.Lost lost) {
                Log.note(() -> worker + " is lost: " + lost.detail());
                close();
                throw new GraderFault(complaint + lost.detail());
            }
        }
    }

    private static <T> T twice(Supplier<T> attempt) {
        try {
            return attempt.get();
        } catch (GraderFault first) {
            if (Thread.currentThread().isInterrupted()) {
                throw first;
            }
            return attempt.get();
        }
    }
}
