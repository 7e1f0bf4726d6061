package needle.grader.server.workbench;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import needle.grader.course.Problem;
import needle.grader.server.log.JudgeLog;
import needle.grader.server.queue.WorkerLender;
import needle.grader.server.rules.Person;
import needle.grader.server.rules.Refusal;
import needle.grader.server.store.CourseStore;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.judge.Demonstration;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;

/** The statements' worked examples, and "try an input". Neither runs a test or stores anything. */
public final class Demonstrations {
    /** For each person. */
    public static final int MOST_IN_A_MINUTE = 10;

    /** Each one that waits holds a thread of the web server. */
    private static final int MOST_WAITING = 8;

    private final CourseStore store;
    private final WorkerLender workers;
    private final Map<String, Demonstration> examples = new ConcurrentHashMap<>();
    private final Map<Long, Deque<Instant>> recent = new HashMap<>();
    private final Semaphore places = new Semaphore(MOST_WAITING);

    /** They take one worker at a time, and leave the rest to grading. */
    private final Lock oneAtATime = new ReentrantLock(true);

    /** The workers are null in a process that grades nothing. It has no sandbox, so no input can be tried there. */
    public Demonstrations(CourseStore store, WorkerLender workers) {
        this.store = store;
        this.workers = workers;
    }

    /** Drawn once. While that cannot be done there is none, and the statement does without. */
    public Demonstration example(Problem problem) {
        try {
            if (!examples.containsKey(problem.id())) {
                if (workers == null) {
                    drawAllExamples();
                } else {
                    borrow(runner -> runner.example(problem)).ifPresent(drawn -> examples.put(problem.id(), drawn));
                }
            }
        } catch (GraderFault fault) {
            JudgeLog.note(fault.getMessage());
            examples.put(problem.id(), Demonstration.NONE);
        }
        return examples.getOrDefault(problem.id(), Demonstration.NONE);
    }

    public boolean canTry(Problem problem) {
        return workers != null && !example(problem).fields().isEmpty();
    }

    /** Runs the sources beside the reference on these values, one for each field of the example. */
    public Demonstration tryInput(Person person, Problem problem, List<SourceFile> sources, int javaRelease,
            List<String> values) {
        List<Demonstration.Field> fields = example(problem).fields();
        for (int i = 0; i < fields.size(); i++) {
            Demonstration.Field field = fields.get(i);
            if (i >= values.size() || values.get(i).length() < field.minLength()
                    || values.get(i).length() > field.maxLength()) {
                throw Refusal.Kind.INVALID.because("try-length", field.label(), field.minLength(), field.maxLength());
            }
        }
        count(person);
        return borrow(runner -> runner.compare(problem, sources, javaRelease,
                List.copyOf(values.subList(0, fields.size()))))
                .orElseThrow(() -> Refusal.Kind.UNAVAILABLE.because("try-busy"));
    }

    private void count(Person person) {
        synchronized (recent) {
            Instant now = store.now();
            Deque<Instant> times = recent.computeIfAbsent(person.id(), id -> new ArrayDeque<>());
            times.removeIf(time -> !time.isAfter(now.minus(Duration.ofMinutes(1))));
            if (times.size() >= MOST_IN_A_MINUTE) {
                throw Refusal.Kind.TOO_OFTEN.because("try-too-often", MOST_IN_A_MINUTE);
            }
            times.add(now);
        }
    }

    private Optional<Demonstration> borrow(Function<SubmissionRunner, Demonstration> use) {
        if (!places.tryAcquire()) {
            return Optional.empty();
        }
        oneAtATime.lock();
        try {
            return workers.lend(use);
        } finally {
            oneAtATime.unlock();
            places.release();
        }
    }

    /** Only the reference runs in this worker, so it needs no sandbox. */
    private synchronized void drawAllExamples() {
        if (examples.size() < store.course().problems().size()) {
            try (SubmissionRunner runner =
                    new SubmissionRunner(store.course(), new Sandbox.PlainProcess(), TimeLimits.DEFAULT)) {
                store.course().problems().forEach(each -> examples.computeIfAbsent(each.id(),
                        id -> runner.example(each)));
            }
        }
    }
}
