package needle.grader.worker;

import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import needle.grader.compile.Build;
import needle.grader.compile.Compilation;
import needle.grader.compile.Reading;
import needle.grader.compile.SubmissionCompiler;
import needle.grader.protocol.Event;
import needle.grader.protocol.Request;
import needle.judge.Demonstration;
import needle.judge.Failure;
import needle.judge.Illustrator;
import needle.judge.Language;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.AllowList;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.RunSettings;
import needle.testkit.run.TestOutcome;
import needle.testkit.style.StyleChecker;
import needle.testkit.style.Violation;

/** Takes a submission through the worker's stages: compile, then for each problem style, guard and tests. */
final class Pipeline implements ProblemRun.Listener {
    /** Below this, what is in the heap is the worker's own data and young garbage, and not worth a collection. */
    private static final long HEAP_WORTH_MEASURING = 144L << 20;

    private final SupervisorConnection supervisor;
    private final TimeReporter time;
    private final Map<String, ProblemLinker> linkers = new LinkedHashMap<>();
    private final Map<String, ProblemPictures> pictures = new HashMap<>();
    private final SubmissionCompiler compiler;
    private final StyleChecker style;
    private Event.Activity activity;

    Pipeline(Request.Setup course, SupervisorConnection supervisor) {
        this.supervisor = supervisor;
        this.time = new TimeReporter(supervisor);
        CourseClasses classes = new CourseClasses(course);
        AllowList allowList = new AllowList();
        course.problems().forEach(problem -> linkers.put(problem.id(), new ProblemLinker(problem, classes, allowList)));
        Optional<Illustrator> illustrator = ServiceLoader.load(Illustrator.class, classes.shared()).findFirst();
        linkers.forEach((id, linker) -> pictures.put(id, new ProblemPictures(linker, illustrator, this::tell)));
        compiler = new SubmissionCompiler(classes.given(),
                course.problems().stream().flatMap(problem -> problem.classNames().stream()).distinct().toList(),
                name -> !classes.hasReference(name) || Modifier.isPublic(classes.referenceClass(name).getModifiers()),
                path -> announce(new Event.Compiling(path)));
        style = new StyleChecker(course.styleRules(), Path.of(course.template()));
        SelfTest.run(compiler, style, allowList);
        supervisor.send(new Event.Ready());
    }

    void plan(Request.Plan request) {
        supervisor.send(linkers.get(request.problem()).plan());
    }

    void measure(Request.Measure request) throws InterruptedException {
        ProblemLinker linker = linkers.get(request.problem());
        RunSettings settings = new RunSettings(Language.EN, 0, 1);
        onOwnThread(() -> supervisor.send(
                new Event.Measured(new ProblemRun(linker.problem(), linker.linkReference(), settings).measure())));
    }

    void showExample(Request.Example request) throws InterruptedException {
        onOwnThread(pictures.get(request.problem())::showExample);
        supervisor.send(new Event.Finished());
    }

    void compare(Request.Comparison request) throws InterruptedException {
        activity = null;
        time.setWorking(true);
        List<String> classNames = linkers.get(request.problem()).problem().classNames();
        Build build = compiler.compile(request.sources(), classNames, Set.of(), request.javaRelease())
                .buildOf(classNames);
        onOwnThread(() -> {
            try {
                if (build instanceof Build.Failed failed) {
                    throw failed.failure();
                }
                pictures.get(request.problem()).compare(((Build.Compiled) build).classes(), request.values());
            } catch (Failure unusable) {
                supervisor.send(new Event.Demonstrated(Demonstration.prevented(unusable.wording())));
            }
        });
        reportHeap();
        time.setWorking(false);
        supervisor.send(new Event.Finished());
    }

    void process(Request.Job job) throws InterruptedException {
        activity = null;
        time.setWorking(true);
        List<ProblemLinker> problems = job.tests().stream().map(PlannedTest::problem).distinct().map(linkers::get)
                .toList();
        Compilation compilation = compiler.compile(job.sources(),
                problems.stream().flatMap(linker -> linker.problem().classNames().stream()).distinct().toList(),
                job.uncompilable(), job.javaRelease());
        Map<Build.OwnFile, List<Violation>> findings = new HashMap<>();
        for (ProblemLinker linker : problems) {
            String id = linker.problem().id();
            Reading reading = compilation.readingOf(linker.problem().classNames());
            supervisor.send(new Event.Read(id, reading.attempted(), reading.assumptions(), reading.ambiguity()));
            Build build = compilation.buildOf(linker.problem().classNames());
            if (!(build instanceof Build.Compiled compiled)) {
                supervisor.send(new Event.Rejected(id, TestOutcome.of(((Build.Failed) build).failure())));
                continue;
            }
            String hash = hashOf(id, compiled.neededFiles());
            if (job.knownHashes().contains(hash)) {
                supervisor.send(new Event.Unchanged(id));
                continue;
            }
            List<String> paths = compiled.neededFiles().stream().map(SourceFile::path).toList();
            supervisor.send(new Event.Built(id, hash, paths, compiled.ownFiles().stream()
                    .flatMap(file -> findings.computeIfAbsent(file, unused -> checkStyle(file, job)).stream())
                    .toList()));
            testOnOwnThread(linker, compiled, job);
            reportHeap();
        }
        time.setWorking(false);
        supervisor.send(new Event.Finished());
    }

    @Override
    public void started(PlannedTest test) {
        announce(new Event.Testing(test));
    }

    @Override
    public void finished(PlannedTest test, TestOutcome outcome, boolean jvmExhausted) {
        if (jvmExhausted) {
            supervisor.releaseReserve();
        }
        supervisor.send(new Event.Tested(test, outcome, jvmExhausted));
    }

    private void tell(Event event) {
        if (event instanceof Event.Activity next) {
            announce(next);
        } else {
            supervisor.send(event);
        }
    }

    private void announce(Event.Activity next) {
        if (!next.equals(activity)) {
            activity = next;
            time.beginActivity();
            supervisor.send(next);
        }
    }

    private List<Violation> checkStyle(Build.OwnFile file, Request.Job job) {
        if (!file.checkable() || job.unstylable().contains(file.path())) {
            return List.of(Violation.unchecked(file.path()));
        }
        announce(new Event.Styling(file.path()));
        List<Violation> found = style.check(file.inProject()).stream()
                .map(each -> new Violation(file.path(), each.line(), each.rule(), each.message())).toList();
        return Stream.concat(found.stream(), file.unresolvedImports().stream()
                        .filter(own -> found.stream().noneMatch(other -> other.line() == own.line())))
                .sorted(Comparator.comparingInt(Violation::line)).toList();
    }

    private void testOnOwnThread(ProblemLinker linker, Build.Compiled build, Request.Job job)
            throws InterruptedException {
        ProblemSpec problem = linker.problem();
        List<PlannedTest> tests = job.tests().stream().filter(test -> test.problem().equals(problem.id())).toList();
        onOwnThread(() -> {
            try {
                new ProblemTesting(linker, job.settings(), this).run(build.classes(), tests,
                        pictures.get(problem.id()));
            } catch (Failure unlinkable) {
                supervisor.send(new Event.Rejected(problem.id(), TestOutcome.of(unlinkable)));
            } catch (RuntimeException e) {
                throw new GraderFault("The suites of " + problem.id() + " could not be run: " + e, e);
            }
        });
    }

    /** The thread ends with the problem, and takes its stack and its thread-local values along. */
    private static void onOwnThread(Runnable tests) throws InterruptedException {
        Thread thread = new Thread(null, tests, "tests", ProblemRun.STACK_BYTES);
        thread.start();
        thread.join();
    }

    /** A cache in JUnit or the JDK can hold on to a student's static fields, and the next student needs the room. */
    private void reportHeap() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > HEAP_WORTH_MEASURING) {
            runtime.gc();
            supervisor.send(new Event.HeapInUse(runtime.totalMemory() - runtime.freeMemory()));
        }
    }

    private static String hashOf(String problem, List<SourceFile> files) {
        return problem + ":" + SourceFile.hashOf(files);
    }
}
