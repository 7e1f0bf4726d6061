package needle.grader.course;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/**
 * One {@code problem.yaml}.
 *
 * @param source the student's file under a source root, such as {@code needle/search/Kmp.java}
 * @param publicSuites class names
 * @param hiddenSuites class names
 */
public record Problem(String id, int order, Translated title, String source, List<String> publicSuites,
        List<String> hiddenSuites, List<Group> groups, List<ForbiddenCall> forbidden) implements Serializable {

    /** What a problem is worth unless the assignment says otherwise. Its groups add up to this. */
    public static final BigDecimal DEFAULT_POINTS = BigDecimal.TEN;

    /** The tests that carry the JUnit tag {@code id}. It pays only when all of them pass. */
    public record Group(String id, Translated title, BigDecimal points) implements Serializable {
    }

    /** A member of a JDK class, such as {@code java.lang.String} and {@code indexOf(String)}; {@code *} is all. */
    public record ForbiddenCall(String owner, String member) implements Serializable {
    }

    /** The name of the class that the student writes. */
    public String className() {
        return source.substring(0, source.length() - ".java".length()).replace('/', '.');
    }

    public List<String> suites(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicSuites : hiddenSuites;
    }

    public BigDecimal groupPoints() {
        return groups.stream().map(Group::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
