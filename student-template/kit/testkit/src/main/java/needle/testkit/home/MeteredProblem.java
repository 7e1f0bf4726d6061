package needle.testkit.home;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import needle.judge.Crash;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.PlainReferee;
import needle.judge.Verdict;
import needle.testkit.base.Names;
import needle.testkit.guard.AllowList;
import needle.testkit.guard.Guard;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.RunSettings;
import needle.testkit.run.SuiteLoader;
import needle.testkit.run.TestOutcome;

/** One problem's public tests, run one by one on the same guarded classes and the same thread, as in a worker. */
final class MeteredProblem implements AutoCloseable {
    private static final AllowList ALLOW_LIST = new AllowList();

    private final ProblemSpec problem;
    private final List<String> given;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread tests = new Thread(null, task, "tests", ProblemRun.STACK_BYTES);
        tests.setDaemon(true);
        return tests;
    });
    private final Map<PlannedTest, TestOutcome> outcomes = new HashMap<>();
    /** The grader does not run the rest of a group once a test of it has filled the heap or the stack. */
    private final Map<String, TestOutcome> exhaustedGroups = new HashMap<>();
    private ProblemRun run;

    MeteredProblem(ProblemSpec problem, List<String> given) {
        this.problem = problem;
        this.given = given;
    }

    ProblemSpec problem() {
        return problem;
    }

    /** All invocations of a parameterized test share one outcome. */
    TestOutcome outcomeOf(PlannedTest test) throws InterruptedException {
        if (!outcomes.containsKey(test) && !exhaustedGroups.containsKey(test.group())) {
            runWithConsoleCaptured(test);
        }
        return outcomes.getOrDefault(test, exhaustedGroups.get(test.group()));
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    private void runWithConsoleCaptured(PlannedTest test) throws InterruptedException {
        PrintStream out = System.out;
        PrintStream err = System.err;
        InputStream in = System.in;
        Locale locale = Locale.getDefault();
        RunSettings settings = new RunSettings(Judge.language(), 0, 1);
        try {
            Locale.setDefault(ProblemRun.LOCALE);
            thread.submit(() -> run(test, settings)).get();
        } catch (ExecutionException e) {
            run = null;
            Failure failure = e.getCause() instanceof Failure explained ? explained
                    : Crash.explain(e.getCause(), frame -> false);
            outcomes.put(test, TestOutcome.of(failure));
        } finally {
            System.setOut(out);
            System.setErr(err);
            System.setIn(in);
            Locale.setDefault(locale);
            Judge.install(new PlainReferee());
        }
    }

    private void run(PlannedTest test, RunSettings settings) {
        if (run == null) {
            run = new ProblemRun(problem, link(), settings);
        }
        run.run(List.of(test), new ProblemRun.Listener() {
            @Override
            public void started(PlannedTest same) {
                // Nothing is watching for a hang.
            }

            @Override
            public void finished(PlannedTest same, TestOutcome outcome, boolean jvmExhausted) {
                outcomes.put(test, outcome);
                if (jvmExhausted) {
                    exhaustedGroups.put(test.group(), outcome);
                    // The grader would go on in a new worker, where static fields start afresh.
                    run = null;
                }
            }
        });
    }

    private ClassLoader link() {
        Guard guard = new Guard(ALLOW_LIST, problem.forbidden(), ClassPath.withDependencies(given), ClassPath.LOADER);
        Set<String> suitePackages = problem.publicSuites().stream().map(Names::packageOf).collect(Collectors.toSet());
        try {
            Class<?> solution = guard.load(ClassPath.withDependencies(List.of(problem.className())), List.of())
                    .loadClass(problem.className());
            return new SuiteLoader(ClassPath.LOADER, solution,
                    name -> suitePackages.contains(Names.packageOf(name)) ? ClassPath.readClass(name) : null);
        } catch (ClassNotFoundException e) {
            throw new Failure(Verdict.MISSING, ConsoleSummary.TEXTS.translated("missing", problem.className()));
        }
    }
}
