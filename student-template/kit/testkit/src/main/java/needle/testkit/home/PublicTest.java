package needle.testkit.home;

import java.util.Optional;
import needle.testkit.run.PlannedTest;

/** One of the assignment's own tests, as against one that the student wrote. */
record PublicTest(HomeSetup.Entry problem, PlannedTest test) {
    static Optional<PublicTest> of(String className, String methodName) {
        String id = PlannedTest.idOf(className, methodName);
        String outermost = className.replaceFirst("\\$.*", "");
        return HomeSetup.current().stream().flatMap(setup -> setup.problems().stream())
                .filter(problem -> problem.spec().publicSuites().contains(outermost))
                .flatMap(problem -> problem.publicTests().stream().filter(test -> test.id().equals(id))
                        .map(test -> new PublicTest(problem, test)))
                .findFirst();
    }
}
