package needle.testkit.home;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.judge.Crash;
import needle.judge.Failure;
import needle.judge.Judge;
import needle.judge.PlainReferee;
import needle.judge.Verdict;
import needle.testkit.base.Names;
import needle.testkit.guard.AllowList;
import needle.testkit.guard.ClassFile;
import needle.testkit.guard.Guard;
import needle.testkit.run.LineProfile;
import needle.testkit.run.PackageAccess;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.RunSettings;
import needle.testkit.run.SuiteLoader;
import needle.testkit.run.TestOutcome;

/** One run of one problem's public tests, under a worker's conditions. */
final class MeteredProblem implements ProblemRun.Listener {
    private static final AllowList ALLOW_LIST = new AllowList();

    private final ProblemSpec problem;
    private final List<String> given;
    private final Map<PlannedTest, TestOutcome> outcomes = new HashMap<>();
    private List<PlannedTest> waiting;
    private boolean exhausted;

    MeteredProblem(ProblemSpec problem, List<String> given) {
        this.problem = problem;
        this.given = given;
    }

    /** An outcome for each of the tests. */
    Map<PlannedTest, TestOutcome> run(List<PlannedTest> tests) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        InputStream in = System.in;
        Locale locale = Locale.getDefault();
        RunSettings settings = new RunSettings(Judge.language(), 0, 1);
        waiting = new ArrayList<>(tests);
        try {
            Locale.setDefault(ProblemRun.LOCALE);
            while (!waiting.isEmpty()) {
                runOnFreshClasses(settings);
            }
            LineProfile.choose(problem, outcomes).ifPresent(test -> profile(test, settings));
        } finally {
            System.setOut(out);
            System.setErr(err);
            System.setIn(in);
            Locale.setDefault(locale);
            Judge.install(new PlainReferee());
        }
        return outcomes;
    }

    @Override
    public void started(PlannedTest test) {
        // Nothing is watching for a hang.
    }

    /** When the heap or the stack runs out, the grader gives up that group and goes on in a new worker. */
    @Override
    public void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted) {
        boolean groupIsLost = jvmExhausted && outcome.verdict() != Verdict.ACCEPTED;
        // The instructor's check has shown that the reference passes every test.
        settle(each -> each.equals(test) || groupIsLost && each.group().equals(test.group()),
                outcome.asStudentsFailure());
        exhausted = jvmExhausted;
        if (exhausted) {
            throw new CancellationException();
        }
    }

    private void runOnFreshClasses(RunSettings settings) {
        exhausted = false;
        Throwable thrown = onOwnThread(() -> new ProblemRun(problem, link(), settings).run(List.copyOf(waiting), this))
                .handle((done, error) -> error == null ? null : error.getCause()).join();
        if (!exhausted && !waiting.isEmpty()) {
            settle(each -> true, TestOutcome.of(thrown instanceof Failure explained ? explained
                    : Crash.explain(thrown == null ? new IllegalStateException() : thrown, frame -> false)));
        }
    }

    /** No test is waiting any more, so this run settles none. If it fails, the outcome stands without a profile. */
    private void profile(PlannedTest test, RunSettings settings) {
        onOwnThread(() -> outcomes.put(test, outcomes.get(test).illustrated(List.of(),
                LineProfile.of(problem, link(), settings, test, this)))).exceptionally(error -> null).join();
    }

    private static CompletableFuture<Void> onOwnThread(Runnable tests) {
        return CompletableFuture.runAsync(tests,
                task -> new Thread(null, task, "tests", ProblemRun.STACK_BYTES).start());
    }

    private void settle(Predicate<PlannedTest> which, TestOutcome outcome) {
        waiting.stream().filter(which).forEach(test -> outcomes.put(test, outcome));
        waiting.removeIf(which);
    }

    private SuiteLoader link() {
        for (String name : problem.classNames()) {
            if (ClassPath.readClass(name) == null) {
                throw new Failure(Verdict.MISSING, ConsoleSummary.TEXTS.translated("missing", name));
            }
        }
        List<ClassFile> shared = problem.sharesNoCode() ? List.of() : ClassPath.withDependencies(given);
        List<ClassFile> own = problem.sharesNoCode()
                ? ClassPath.withDependencies(Stream.concat(problem.classNames().stream(), given.stream()).toList())
                        .stream().map(new PackageAccess(ClassPath.withDependencies(problem.publicSuites()).stream()
                                .map(ClassFile::bytes))::opened).toList()
                : ClassPath.withDependencies(problem.classNames());
        Set<String> ownNames = own.stream().map(ClassFile::name).collect(Collectors.toSet());
        List<String> anew = problem.sharesNoCode() ? problem.testPackages()
                : problem.publicSuites().stream().map(Names::packageOf).toList();
        return new SuiteLoader(ClassPath.LOADER,
                new Guard(ALLOW_LIST, problem.forbidden(), shared, ClassPath.LOADER).load(own, List.of()),
                ownNames::contains, name -> anew.contains(Names.packageOf(name)) ? ClassPath.readClass(name) : null);
    }
}
