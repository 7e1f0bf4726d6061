package needle.grader.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import needle.grader.base.GraderFault;
import needle.grader.compile.ClassFile;
import needle.grader.course.Problem;
import needle.grader.course.Visibility;
import needle.grader.guard.Adapter;
import needle.grader.guard.AllowList;
import needle.grader.guard.Guard;
import needle.grader.guard.runtime.StandIns;
import needle.judge.Language;
import needle.judge.Texts;

/** Runs one problem's suites on one submission after another. */
public final class ProblemRunner {
    static final Texts TEXTS = new Texts(ProblemRunner.class);

    private static final JunitSuites JUNIT = new JunitSuites();

    private final Problem problem;
    private final CourseClasses course;
    private final Guard guard;
    private final Language language;
    private final long seed;

    /** Hears of each test as it happens, since the JVM may not survive the next one. */
    public interface Listener {
        void started(PlannedTest test);

        /** If the JVM is exhausted, it must run no more tests. */
        void finished(PlannedTest test, Outcome outcome, boolean jvmExhausted);
    }

    public ProblemRunner(Problem problem, CourseClasses course, AllowList allowList, Language language, long seed) {
        this.problem = problem;
        this.course = course;
        this.guard = new Guard(allowList, problem.forbidden(), course.given(), course.shared(), language);
        this.language = language;
        this.seed = seed;
    }

    /** Every test of the problem, found by linking the suites to the reference. Public tests come first. */
    public static List<PlannedTest> plan(Problem problem, CourseClasses course) {
        ClassLoader suites = course.suitesFor(course.referenceOf(problem));
        List<PlannedTest> tests = new ArrayList<>();
        for (Visibility visibility : Visibility.values()) {
            tests.addAll(JUNIT.discover(problem, visibility, suites));
        }
        if (tests.stream().map(PlannedTest::id).distinct().count() != tests.size()) {
            throw new GraderFault("Two tests of " + problem.id() + " have the same class and method name.");
        }
        for (Problem.Group group : problem.groups()) {
            if (tests.stream().noneMatch(test -> test.group().equals(group.id()))) {
                throw new GraderFault("The group " + group.id() + " of " + problem.id() + " has no test.");
            }
        }
        return tests;
    }

    /**
     * The student's class, guarded and not yet initialised.
     *
     * @throws needle.judge.Failure if the suites cannot be linked to it
     */
    public Class<?> link(List<ClassFile> classes) {
        Class<?> solution = load(classes, List.of());
        List<Adapter> adapters = Signatures.match(course.referenceOf(problem), solution, language);
        return adapters.isEmpty() ? solution : load(classes, adapters);
    }

    /**
     * Runs these tests. Public ones go first, so that no static field can carry a hidden input into their messages.
     *
     * @param budgetFactor by how much to raise every step budget
     */
    public void run(Class<?> solution, List<PlannedTest> tests, int budgetFactor, Listener listener) {
        ClassLoader suites = course.suitesFor(solution);
        MeteredReferee referee = new MeteredReferee(language, seed, budgetFactor);
        StandIns.reset();
        referee.takeCharge();
        for (Visibility visibility : Visibility.values()) {
            Map<String, PlannedTest> byId = tests.stream().filter(test -> test.visibility() == visibility)
                    .collect(Collectors.toMap(PlannedTest::id, Function.identity()));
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

    private Class<?> load(List<ClassFile> classes, List<Adapter> adapters) {
        try {
            return guard.load(classes, adapters).loadClass(problem.className());
        } catch (ClassNotFoundException e) {
            throw new GraderFault("The compiler's output lacks " + problem.className() + ".", e);
        }
    }
}
