package needle.testkit.home;

import java.util.Optional;
import needle.testkit.base.Names;
import needle.testkit.run.PlannedTest;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** One of the assignment's own tests, as against one that the student wrote. */
record PublicTest(HomeSetup.Entry problem, PlannedTest test) {
    static Optional<PublicTest> of(Optional<TestSource> source) {
        return source.orElse(null) instanceof MethodSource method
                ? of(method.getClassName(), method.getMethodName()) : Optional.empty();
    }

    private static Optional<PublicTest> of(String className, String methodName) {
        String id = PlannedTest.idOf(className, methodName);
        String outermost = Names.outermost(className);
        return HomeSetup.current().stream().flatMap(setup -> setup.problems().stream())
                .filter(problem -> problem.spec().publicSuites().contains(outermost))
                .flatMap(problem -> problem.publicTests().stream().filter(test -> test.id().equals(id))
                        .map(test -> new PublicTest(problem, test)))
                .findFirst();
    }
}
