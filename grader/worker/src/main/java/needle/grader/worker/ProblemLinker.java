package needle.grader.worker;

import java.util.List;
import java.util.stream.Stream;
import needle.grader.protocol.Event;
import needle.testkit.base.GraderFault;
import needle.testkit.guard.Adapter;
import needle.testkit.guard.AllowList;
import needle.testkit.guard.ClassFile;
import needle.testkit.guard.Guard;
import needle.testkit.run.PlannedTest;
import needle.testkit.run.ProblemRun;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.Signatures;
import needle.testkit.run.Visibility;

/** Links one problem's suites to the reference, or to one student's class after another. */
final class ProblemLinker {
    private final ProblemSpec problem;
    private final CourseClasses course;
    private final Guard guard;

    ProblemLinker(ProblemSpec problem, CourseClasses course, AllowList allowList) {
        this.problem = problem;
        this.course = course;
        this.guard = new Guard(allowList, problem.forbidden(), course.given(), course.shared());
    }

    ProblemSpec problem() {
        return problem;
    }

    Event.Planned plan() {
        Class<?> reference = course.referenceOf(problem);
        ClassLoader suites = course.suitesFor(reference);
        List<PlannedTest> tests = Stream.of(Visibility.values())
                .flatMap(visibility -> ProblemRun.discover(problem, visibility, suites).stream()).toList();
        if (tests.stream().map(PlannedTest::id).distinct().count() != tests.size()) {
            throw new GraderFault("Two tests of " + problem.id() + " have the same class and method name.");
        }
        for (String group : problem.groups()) {
            if (tests.stream().noneMatch(test -> test.group().equals(group))) {
                throw new GraderFault("The group " + group + " of " + problem.id() + " has no test.");
            }
        }
        return new Event.Planned(tests, Signatures.of(reference),
                problem.forbidden().stream().filter(call -> !Guard.exists(call)).toList());
    }

    /**
     * The suites, linked to the student's class, which is guarded and not yet initialised.
     *
     * @throws needle.judge.Failure if the class lacks something that they call
     */
    ClassLoader link(List<ClassFile> classes) {
        Class<?> solution = load(classes, List.of());
        List<Adapter> adapters = Signatures.match(course.referenceOf(problem), solution);
        return course.suitesFor(adapters.isEmpty() ? solution : load(classes, adapters));
    }

    private Class<?> load(List<ClassFile> classes, List<Adapter> adapters) {
        try {
            return guard.load(classes, adapters).loadClass(problem.className());
        } catch (ClassNotFoundException e) {
            throw new GraderFault("The compiler's output lacks " + problem.className() + ".", e);
        }
    }
}
