package needle.grader.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import needle.grader.base.GraderFault;
import needle.grader.compile.Build;
import needle.grader.compile.Compilation;
import needle.grader.compile.SubmissionCompiler;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.guard.AllowList;
import needle.grader.intake.SourceFile;
import needle.grader.run.CourseClasses;
import needle.grader.run.Outcome;
import needle.grader.run.PlannedTest;
import needle.grader.run.ProblemRunner;
import needle.grader.style.StyleChecker;
import needle.grader.style.Violation;
import needle.grader.worker.Event.Cause;
import needle.judge.Failure;

/** Takes a submission through the worker's stages: compile, then for each problem style, guard and tests. */
final class Pipeline implements ProblemRunner.Listener {
    /** Only the part that is used takes memory. It leaves about a kilobyte for each call at the deepest nesting. */
    private static final long TEST_STACK_BYTES = 256L << 20;
    /** The grader's own data takes about half of this. */
    private static final long MAX_RETAINED_BYTES = 96L << 20;

    private final Request.Setup setup;
    private final Uplink uplink;
    private final Map<Problem, ProblemRunner> runners = new LinkedHashMap<>();
    private final SubmissionCompiler compiler;
    private final StyleChecker style;
    private String compiling;

    Pipeline(Request.Setup setup, Uplink uplink) {
        this.setup = setup;
        this.uplink = uplink;
        Course course = new Course(new Kit(Path.of(setup.home())), setup.course());
        CourseClasses classes = new CourseClasses(course);
        AllowList allowList = new AllowList();
        List<PlannedTest> plan = new ArrayList<>();
        for (Problem problem : setup.assigned()) {
            plan.addAll(ProblemRunner.plan(problem, classes));
            runners.put(problem, new ProblemRunner(problem, classes, allowList, setup.language(), setup.seed()));
        }
        compiler = new SubmissionCompiler(classes.given(), course.problems().stream().map(Problem::className).toList(),
                setup.language(), this::announceCompiling);
        try {
            style = new StyleChecker(Files.readString(course.kit().styleRules(), StandardCharsets.UTF_8),
                    setup.language());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        uplink.send(new Event.Planned(plan));
    }

    void process(Request.Job job) throws InterruptedException {
        compiling = null;
        List<Problem> problems = setup.assigned().stream()
                .filter(problem -> job.tests().stream().anyMatch(test -> test.problem().equals(problem.id())))
                .toList();
        Compilation compilation =
                compiler.compile(job.sources(), problems.stream().map(Problem::className).toList(), job.uncompilable());
        Map<SourceFile, List<Violation>> findings = new HashMap<>();
        for (Problem problem : problems) {
            List<PlannedTest> tests = job.tests().stream().filter(test -> test.problem().equals(problem.id())).toList();
            Build build = compilation.buildOf(problem.className());
            if (build instanceof Build.Compiled compiled) {
                List<Violation> violations = new ArrayList<>();
                for (SourceFile file : compiled.ownFiles()) {
                    violations.addAll(findings.computeIfAbsent(file, unused -> checkStyle(file, job)));
                }
                uplink.send(new Event.Styled(problem.id(), violations));
                testOnOwnThread(problem, compiled, tests, job.budgetFactor());
                retireIfCrowded();
            } else {
                uplink.send(new Event.Rejected(problem.id(), Outcome.of(((Build.Failed) build).failure())));
            }
        }
        uplink.send(new Event.Finished());
    }

    @Override
    public void started(PlannedTest test) {
        uplink.send(new Event.Testing(test));
    }

    @Override
    public void finished(PlannedTest test, Outcome outcome, boolean jvmExhausted) {
        uplink.send(new Event.Tested(test, outcome));
        if (jvmExhausted) {
            uplink.quit(Cause.WORN_OUT, "the heap or the stack ran out");
        }
    }

    private void announceCompiling(String path) {
        if (!path.equals(compiling)) {
            compiling = path;
            uplink.send(new Event.Compiling(path));
        }
    }

    private List<Violation> checkStyle(SourceFile file, Request.Job job) {
        if (job.unstylable().contains(file.path())) {
            return List.of(Violation.unchecked(file.path(), setup.language()));
        }
        uplink.send(new Event.Styling(file.path()));
        return style.check(file);
    }

    /** The thread ends with the problem, and takes its stack and its thread-local values along. */
    private void testOnOwnThread(Problem problem, Build.Compiled build, List<PlannedTest> tests, int budgetFactor)
            throws InterruptedException {
        ProblemRunner runner = runners.get(problem);
        Thread thread = new Thread(null, () -> {
            try {
                runner.run(runner.link(build.classes()), tests, budgetFactor, this);
            } catch (Failure unlinkable) {
                uplink.send(new Event.Rejected(problem.id(), Outcome.of(unlinkable)));
            } catch (RuntimeException e) {
                throw new GraderFault("The suites of " + problem.id() + " could not be run: " + e, e);
            }
        }, "tests", TEST_STACK_BYTES);
        thread.start();
        thread.join();
    }

    /** A cache in JUnit or the JDK can hold on to a student's static fields, and the next student needs the room. */
    private void retireIfCrowded() {
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > 2 * MAX_RETAINED_BYTES) {
            runtime.gc();
            if (runtime.totalMemory() - runtime.freeMemory() > MAX_RETAINED_BYTES) {
                uplink.quit(Cause.WORN_OUT, "too much of the heap is still in use");
            }
        }
    }
}
