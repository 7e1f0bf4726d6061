package needle.grader.course;

import java.math.BigDecimal;
import java.util.List;
import needle.judge.Translated;
import needle.testkit.guard.ForbiddenCall;
import needle.testkit.run.ProblemSpec;

/**
 * One {@code problem.yaml}.
 *
 * @param source the student's file under a source root, such as {@code needle/search/Kmp.java}
 * @param publicSuites class names
 * @param hiddenSuites class names
 */
public record Problem(String id, int order, Translated title, String source, List<String> publicSuites,
        List<String> hiddenSuites, List<Group> groups, List<ForbiddenCall> forbidden) {

    /** What a problem is worth unless the assignment says otherwise. Its own groups add up to this. */
    public static final BigDecimal DEFAULT_POINTS = BigDecimal.TEN;

    /** The tests that carry the JUnit tag {@code id}. It pays only when all of them pass. */
    public record Group(String id, Translated title, BigDecimal points) {
    }

    /** The name of the class that the student writes. */
    public String className() {
        return source.substring(0, source.length() - ".java".length()).replace('/', '.');
    }

    /** What a worker needs to know of it. */
    public ProblemSpec spec() {
        return new ProblemSpec(id, className(), publicSuites, hiddenSuites, groups.stream().map(Group::id).toList(),
                forbidden);
    }

    /** The same problem with its points split otherwise. */
    public Problem withGroups(List<Group> newGroups) {
        return new Problem(id, order, title, source, publicSuites, hiddenSuites, newGroups, forbidden);
    }

    public BigDecimal groupPoints() {
        return groups.stream().map(Group::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
