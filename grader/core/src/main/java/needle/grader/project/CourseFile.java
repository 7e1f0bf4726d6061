package needle.grader.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import needle.grader.course.YamlNode;
import needle.judge.Translated;
import needle.testkit.base.Names;
import needle.testkit.guard.ForbiddenCall;

/**
 * An instructor's {@code course.yaml}, with a default for all that it leaves out. Class names here are whole.
 *
 * @param styleRules Checkstyle's XML; empty if style is not graded
 * @param listsProblems whether the problems were chosen, and not made one for each test class
 */
record CourseFile(String title, List<String> given, Optional<String> styleRules, boolean listsProblems,
        List<Entry> problems) {
    /**
     * One problem.
     *
     * @param groups empty if its tests share the points equally
     * @param budgets steps by the name of a test method, or under {@link #EVERY_TEST}
     * @param node where the file gives it, for a complaint that can be made only once the tests are known
     */
    record Entry(String id, Optional<Translated> title, List<String> suites, List<String> classes, List<Group> groups,
            List<ForbiddenCall> forbidden, Map<String, Long> budgets, YamlNode node) {
        static final String EVERY_TEST = "*";
    }

    /** The tests that have the id as a tag, and those whose methods are named. */
    record Group(String id, Translated title, BigDecimal points, List<String> methods) {
    }

    /** The default id of a test class's problem: {@code MergeSortTest} gives {@code merge-sort}. */
    static String idOf(String suite, List<String> allSuites) {
        String id = words(Names.simple(suite));
        return allSuites.stream().filter(other -> words(Names.simple(other)).equals(id)).count() == 1 ? id
                : hyphenated(suite);
    }

    private static String words(String simpleName) {
        return hyphenated(simpleName.replaceFirst("^Test(?=\\p{Lu})|(?<=.)(Tests?|TestCase)$", ""));
    }

    private static String hyphenated(String name) {
        return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|[._]+", "-")
                .toLowerCase(Locale.ROOT);
    }
}
