package needle.grader.course;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import needle.grader.intake.Archives;
import needle.testkit.guard.ForbiddenCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseTest {
    private static final String PROBLEM = """
            order: 1
            title: {en: A, ru: A, zh: A}
            source: %s
            suites: {public: [a.Suite], hidden: []}
            groups: [{id: all, points: 10, title: {en: A, ru: A, zh: A}}]
            forbidden: {java.lang.Math: [abs]}
            """;

    @TempDir
    private Path home;

    @Test
    void aSecondClassThatIsLeftUnwrittenIsNotGiven() throws IOException {
        String refuses = "throw new UnsupportedOperationException();";
        Archives.of("problems/one/problem.yaml", PROBLEM.formatted("[a/First.java, a/Listed.java]"))
                .and("student-template/src/main/java/a/First.java", refuses)
                .and("student-template/src/main/java/a/Listed.java", "")
                .and("student-template/src/main/java/a/Second.java", refuses)
                .and("reference/src/main/java/a/Second.java", "return 1;")
                .and("student-template/src/main/java/a/ReadOnlyList.java", refuses)
                .and("reference/src/main/java/a/ReadOnlyList.java", refuses).writeTo(home);

        Course course = Course.load(new Kit(home));

        assertEquals(List.of("a/ReadOnlyList.java"), course.givenSources());
        assertEquals(List.of("a.First", "a.Listed"), course.problems().get(0).classNames());
    }

    @Test
    void sharedBansHoldOnlyForTheProblemsThatAreListed() throws IOException {
        Archives.of("problems/course.yaml", "problems: [listed]\nforbidden: {java.lang.Math: [max]}")
                .and("problems/added/problem.yaml", PROBLEM.formatted("a/Added.java"))
                .and("problems/listed/problem.yaml", PROBLEM.formatted("a/Listed.java")).writeTo(home);

        assertEquals(List.of(List.of("abs"), List.of("max", "abs")), Course.load(new Kit(home)).problems().stream()
                .map(problem -> problem.forbidden().stream().map(ForbiddenCall::member).toList()).toList());
    }
}
