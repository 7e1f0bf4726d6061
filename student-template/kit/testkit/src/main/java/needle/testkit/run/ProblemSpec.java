package needle.testkit.run;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.testkit.guard.ForbiddenCall;

/**
 * What it takes to run one problem's tests. It says nothing of points or titles.
 *
 * @param classNames the classes that the student writes and the tests name
 * @param groups ids; unless the tests are listed, each test has one of them as a tag
 * @param testPackages see {@link #sharesNoCode}
 * @param tests empty if they are found by their tags, and have the default budget
 */
public record ProblemSpec(String id, List<String> classNames, List<String> publicSuites, List<String> hiddenSuites,
        List<String> groups, List<ForbiddenCall> forbidden, List<String> testPackages, List<TestSpec> tests)
        implements Serializable {
    /** The class that stands for the problem. */
    public String className() {
        return classNames.get(0);
    }

    public List<String> suites(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicSuites : hiddenSuites;
    }

    public List<String> allSuites() {
        return Stream.concat(publicSuites.stream(), hiddenSuites.stream()).toList();
    }

    /**
     * In an ordinary project any test helper or given class may name the student's classes, or lie in their package.
     * So if the packages of its test code are listed, all of those and the given classes are loaded anew for each
     * student. Otherwise only the suites' own packages are, and the rest is shared.
     */
    public boolean sharesNoCode() {
        return !testPackages.isEmpty();
    }

    /** Then by group and id, as a report lists them. */
    public Comparator<PlannedTest> publicTestsFirst() {
        return Comparator.comparing(PlannedTest::visibility).thenComparing(test -> groups.indexOf(test.group()))
                .thenComparing(PlannedTest::id);
    }

    public Optional<TestSpec> test(String testId) {
        return tests.stream().filter(test -> test.id().equals(testId)).findFirst();
    }
}
