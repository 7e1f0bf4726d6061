package needle.testkit.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.Texts;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.guard.runtime.StandIns;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;

/**
 * One problem's tests on one student's guarded classes. The grader and a student's own build both go through this
 * class, which is why their verdicts agree. The meter is global, so a JVM has one run at a time.
 */
public final class ProblemRun {
    /** For the thread that runs tests. It leaves about a kilobyte for each call at the deepest allowed nesting. */
    public static final long STACK_BYTES = 256L << 20;

    /** The default locale of student code, on any machine. */
    public static final Locale LOCALE = Locale.US;

    static final Texts TEXTS = new Texts(ProblemRun.class);

    private static final long STEPS_WHEN_MEASURING = 1_000_000_000;
    private static final JunitSuites JUNIT = new JunitSuites();

    private final ProblemSpec problem;
    private final ClassLoader suites;
    private final MeteredReferee referee;
    private final Map<PlannedTest, Object> topics = new HashMap<>();

    /** Hears of each test as it happens, since the JVM may not survive the next one. */
    public interface Listener {
        void started(PlannedTest test);

        /** The JVM is exhausted when its heap or stack has run out, which can leave a JDK class half initialised. */
        void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted);
    }

    /** In {@code suites} the problem's class is the student's guarded one. */
    public ProblemRun(ProblemSpec problem, ClassLoader suites, RunSettings settings) {
        this(problem, suites, settings, CallWatcher.NONE);
    }

    ProblemRun(ProblemSpec problem, ClassLoader suites, RunSettings settings, CallWatcher watcher) {
        this.problem = problem;
        this.suites = suites;
        this.referee = new MeteredReferee(settings, watcher);
        StandIns.reset();
    }

    /** The tests of one visibility, by id. None of them runs. */
    public static List<PlannedTest> discover(ProblemSpec problem, Visibility visibility, ClassLoader suites) {
        return JUNIT.discover(problem, visibility, suites);
    }

    /** Says which class or member the tests could not be linked to. */
    public static Translated unlinked(Throwable error) {
        return TEXTS.translated("test.unlinked", String.valueOf(error.getMessage())
                .replaceAll("'|\\b([a-z]\\w*[./])+(?=[A-Z])", "").replaceFirst("void (\\S+)\\.<init>", "new $1"));
    }

    /** Changes with each call of student code, so that another thread can tell one long call from many short ones. */
    public static int callsBegun() {
        return MeteredReferee.callsBegun();
    }

    /**
     * Runs these tests, and leaves the console captured. Public ones go first, so that no static field can carry a
     * hidden input into their messages.
     */
    public void run(List<PlannedTest> tests, Listener listener) {
        for (Visibility visibility : Visibility.values()) {
            Map<String, PlannedTest> byId = tests.stream().filter(test -> test.visibility() == visibility)
                    .collect(Collectors.toMap(PlannedTest::id, Function.identity()));
            if (byId.isEmpty()) {
                continue;
            }
            long largest = problem.tests().stream().mapToLong(TestSpec::budget).max().orElse(Judge.DEFAULT_STEPS);
            // Listed tests may share a suite whatever their visibility. Looking through a suite in vain is slow.
            run(problem.tests().isEmpty() ? problem.suites(visibility) : problem.allSuites(),
                    test -> byId.containsKey(JunitSuites.idOf(test.getSource()).orElseThrow()),
                    id -> problem.test(id).map(TestSpec::budget).orElse(Judge.DEFAULT_STEPS), largest,
                    new TestTracker.Listener() {
                        @Override
                        public void started(String id) {
                            listener.started(byId.get(id));
                        }

                        @Override
                        public void finished(Measurements.Test test, Throwable assumption) {
                            referee.takeTopic().ifPresent(topic -> topics.put(byId.get(test.id()), topic));
                            listener.finished(byId.get(test.id()), outcomeOf(test, assumption), referee.jvmExhausted());
                        }
                    });
        }
    }

    /** What the failures so far are {@link Failure#about}, where they say. */
    public Map<PlannedTest, Object> topics() {
        return topics;
    }

    /** Runs code that is no test, with the same meter on its calls. */
    public <T> T outsideTests(Supplier<T> code) {
        referee.install();
        return code.get();
    }

    /** See {@link Listener#finished}. */
    public boolean jvmExhausted() {
        return referee.jvmExhausted();
    }

    /** Runs every test in the order of grading, under budgets that only an endless loop would reach. */
    public Measurements measure() {
        List<Measurements.Test> tests = new ArrayList<>();
        TestTracker.Listener listener = new TestTracker.Listener() {
            @Override
            public void started(String id) {
                // The reference is trusted not to hang.
            }

            @Override
            public void finished(Measurements.Test test, Throwable assumption) {
                tests.add(new Measurements.Test(test.id(), test.title(), test.tags(),
                        test.outcome().asStudentsFailure(), test.cases(), test.steps()));
            }
        };
        TestTag hiddenTag = TestTag.create(Measurements.HIDDEN_TAG);
        Optional<String> title = Optional.empty();
        for (boolean hidden : new boolean[] {false, true}) {
            TestTracker tracker = run(problem.allSuites(), test -> test.getTags().contains(hiddenTag) == hidden,
                    id -> STEPS_WHEN_MEASURING, STEPS_WHEN_MEASURING, listener);
            title = title.or(tracker::suiteTitle);
        }
        return new Measurements(title.orElse(null), tests);
    }

    private TestTracker run(List<String> suiteNames, Predicate<TestDescriptor> wanted, ToLongFunction<String> budgets,
            long setUpBudget, TestTracker.Listener listener) {
        referee.install();
        TestTracker tracker = new TestTracker(referee, budgets, setUpBudget, listener);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // JUnit finds a class that an annotation names, and a test's resources, through this.
        thread.setContextClassLoader(suites);
        try {
            JUNIT.run(suiteNames, suites, wanted, tracker);
        } finally {
            thread.setContextClassLoader(before);
        }
        tracker.requireNoStrayError();
        return tracker;
    }

    /** A case that the reference passes must pass, and not be dodged through an assumption or a shorter list. */
    private TestOutcome outcomeOf(Measurements.Test test, Throwable assumption) {
        int needed = problem.test(test.id()).map(TestSpec::cases).orElse(1);
        if (test.outcome().verdict() != Verdict.ACCEPTED || test.cases() >= needed) {
            return test.outcome();
        }
        return TestOutcome.of(new Failure(Verdict.JUDGE_ERROR, TEXTS.translated("test.cases", test.cases(), needed,
                assumption == null ? "" : TestErrors.shortened(String.valueOf(assumption.getMessage())))));
    }
}
