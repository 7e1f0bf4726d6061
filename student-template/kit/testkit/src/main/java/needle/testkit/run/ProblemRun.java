package needle.testkit.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.judge.Texts;
import needle.testkit.guard.runtime.StandIns;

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

    private static final JunitSuites JUNIT = new JunitSuites();

    private final ProblemSpec problem;
    private final ClassLoader suites;
    private final MeteredReferee referee;

    /** Hears of each test as it happens, since the JVM may not survive the next one. */
    public interface Listener {
        void started(PlannedTest test);

        /** The JVM is exhausted when its heap or stack has run out, which can leave a JDK class half initialised. */
        void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted);
    }

    /** In {@code suites} the problem's class is the student's guarded one. */
    public ProblemRun(ProblemSpec problem, ClassLoader suites, RunSettings settings) {
        this.problem = problem;
        this.suites = suites;
        this.referee = new MeteredReferee(settings);
        StandIns.reset();
    }

    /** The tests of one visibility, by id. None of them runs. */
    public static List<PlannedTest> discover(ProblemSpec problem, Visibility visibility, ClassLoader suites) {
        return JUNIT.discover(problem, visibility, suites);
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
        referee.install();
        for (Visibility visibility : Visibility.values()) {
            Map<String, PlannedTest> byId = tests.stream().filter(test -> test.visibility() == visibility)
                    .collect(Collectors.toMap(PlannedTest::id, Function.identity()));
            if (byId.isEmpty()) {
                continue;
            }
            JUNIT.run(problem.suites(visibility), suites, byId.keySet(), new JunitSuites.Listener() {
                @Override
                public void started(String id) {
                    listener.started(byId.get(id));
                }

                @Override
                public void finished(String id, Throwable thrown) {
                    listener.finished(byId.get(id), referee.finishTest(thrown), referee.jvmExhausted());
                }
            });
        }
    }
}
