package needle.grader.course;

import java.math.BigDecimal;
import java.util.List;
import needle.judge.Translated;
import needle.testkit.guard.ForbiddenCall;
import needle.testkit.run.ProblemSpec;
import needle.testkit.run.TestSpec;
import org.apache.commons.io.FilenameUtils;

/**
 * One {@code problem.yaml}.
 *
 * @param classes those that the student writes and the tests name; the first stands for the problem
 * @param publicSuites class names
 * @param hiddenSuites class names
 * @param testPackages see {@link ProblemSpec#sharesNoCode}
 * @param tests empty if they are found by their tags
 */
public record Problem(String id, int order, Translated title, List<StudentClass> classes, List<String> publicSuites,
        List<String> hiddenSuites, List<Group> groups, List<ForbiddenCall> forbidden, List<String> testPackages,
        List<TestSpec> tests) {
    /** What a problem is worth unless the assignment says otherwise. Its own groups add up to this. */
    public static final BigDecimal DEFAULT_POINTS = BigDecimal.TEN;

    /** Tests that pay only when all of them pass. */
    public record Group(String id, Translated title, BigDecimal points) {
    }

    /** A class by its name, and its file under a source root, such as {@code needle/search/Kmp.java}. */
    public record StudentClass(String name, String source) {
        static StudentClass in(String source) {
            return new StudentClass(FilenameUtils.removeExtension(source).replace('/', '.'), source);
        }
    }

    /** A problem of one class, whose tests are found by their tags. */
    public Problem(String id, int order, Translated title, String source, List<String> publicSuites,
            List<String> hiddenSuites, List<Group> groups, List<ForbiddenCall> forbidden) {
        this(id, order, title, List.of(StudentClass.in(source)), publicSuites, hiddenSuites, groups, forbidden,
                List.of(), List.of());
    }

    /** The file of the first class. */
    public String source() {
        return classes.get(0).source();
    }

    public List<String> sources() {
        return classes.stream().map(StudentClass::source).distinct().toList();
    }

    public List<String> classNames() {
        return classes.stream().map(StudentClass::name).toList();
    }

    /** What a worker needs to know of it. */
    public ProblemSpec spec() {
        return new ProblemSpec(id, classNames(), publicSuites, hiddenSuites, groups.stream().map(Group::id).toList(),
                forbidden, testPackages, tests);
    }

    /** The same problem with its points split otherwise. */
    public Problem withGroups(List<Group> newGroups) {
        return new Problem(id, order, title, classes, publicSuites, hiddenSuites, newGroups, forbidden, testPackages,
                tests);
    }

    public BigDecimal groupPoints() {
        return groups.stream().map(Group::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
