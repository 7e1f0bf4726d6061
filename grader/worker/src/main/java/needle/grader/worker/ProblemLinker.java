package needle.grader.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.protocol.Event;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Names;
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
        this.guard = new Guard(allowList, problem.forbidden(), problem.sharesNoCode() ? List.of() : course.given(),
                course.shared());
    }

    ProblemSpec problem() {
        return problem;
    }

    Event.Planned plan() {
        List<PlannedTest> tests = Stream.of(Visibility.values()).flatMap(this::tests).toList();
        if (tests.stream().map(PlannedTest::id).distinct().count() != tests.size()) {
            throw new GraderFault("Two tests of " + problem.id() + " have the same class and method name.");
        }
        for (String group : problem.groups()) {
            if (tests.stream().noneMatch(test -> test.group().equals(group))) {
                throw new GraderFault("The group " + group + " of " + problem.id() + " has no test.");
            }
        }
        return new Event.Planned(tests,
                problem.classNames().stream().flatMap(name -> Signatures.of(course.referenceClass(name)).stream())
                        .toList(),
                problem.forbidden().stream().filter(call -> !Guard.exists(call)).toList());
    }

    /**
     * The suites, linked to the student's class, which is guarded and not yet initialised.
     *
     * @throws needle.judge.Failure if the class lacks something that they call
     */
    ClassLoader link(List<ClassFile> classes) {
        List<ClassFile> own = !problem.sharesNoCode() ? classes
                : Stream.concat(course.given().stream(), classes.stream().filter(type ->
                        course.given().stream().noneMatch(given -> given.name().equals(type.name()))))
                        .map(course.packageAccess()::opened).toList();
        ClassLoader solution = guard.load(own, List.of());
        List<Adapter> adapters = new ArrayList<>();
        for (ClassFile type : own) {
            if (problem.sharesNoCode() && isNamedInTests(type.name())) {
                adapters.addAll(
                        Signatures.adaptersWherePossible(course.referenceClass(type.name()), load(solution, type)));
            } else if (problem.classNames().contains(type.name())) {
                adapters.addAll(Signatures.match(course.referenceClass(type.name()), load(solution, type)));
            }
        }
        return course.suitesFor(adapters.isEmpty() ? solution : guard.load(own, adapters));
    }

    /** The suites, linked to the guarded reference. */
    ClassLoader linkReference() {
        return link(course.reference());
    }

    /** One of the problem's classes, or a member class that the reference has too. */
    private boolean isNamedInTests(String name) {
        return problem.classNames().contains(Names.outermost(name)) && course.hasReference(name)
                && course.referenceClass(name).getCanonicalName() != null;
    }

    private Stream<PlannedTest> tests(Visibility visibility) {
        if (problem.tests().isEmpty()) {
            return ProblemRun.discover(problem, visibility, course.suitesFor(course.referenceLoader())).stream();
        }
        return problem.tests().stream().filter(test -> test.visibility() == visibility)
                .map(test -> new PlannedTest(problem.id(), test.group(), test.id(), visibility));
    }

    private static Class<?> load(ClassLoader solution, ClassFile type) {
        try {
            return solution.loadClass(type.name());
        } catch (ClassNotFoundException e) {
            throw new GraderFault("The guard's output lacks " + type.name() + ".", e);
        }
    }
}
