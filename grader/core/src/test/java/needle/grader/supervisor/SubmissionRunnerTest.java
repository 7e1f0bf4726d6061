package needle.grader.supervisor;

import static needle.grader.Graders.assertFullMarksExcept;
import static needle.grader.Graders.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.judge.Verdict;
import needle.testkit.style.Violation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Submissions that cost a worker, under a short limit on processor time. */
class SubmissionRunnerTest {
    private static final Assignment ASSIGNMENT = Graders.assignment("naive", "kmp", "lcp-array");
    private static final Set<ProcessHandle> OTHERS = ProcessHandle.current().descendants().collect(Collectors.toSet());
    private static final SubmissionRunner RUNNER =
            new SubmissionRunner(Graders.COURSE, Graders.SANDBOX,
                    new TimeLimits(Duration.ofSeconds(8), Duration.ofMinutes(1)));

    @AfterAll
    static void stopWorker() {
        RUNNER.close();
    }

    @Test
    @Tag("long")
    void sourceThatHangsJavacCostsItsOwnProblem() {
        // Each call doubles the size of the type that javac infers.
        assertCompilerGaveUp(Sources.reference().withMembers("Kmp", """
                static <T> java.util.Map<T, T> twice(T value) { return null; }
                static Object huge = %s1%s;""".formatted("twice(".repeat(60), ")".repeat(60))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 3000, 19_000})
    void sourceNestedOverTheLimitCostsItsOwnProblem(int depth) {
        assertCompilerGaveUp(Sources.reference().withMembers("Kmp", "static int deep = " + nest("(", "1", ")", depth)
                + ";"));
    }

    @Test
    @Tag("long")
    void sourceNestedUpToTheLimitOverflowsNeitherJavacNorCheckstyle() {
        int depth = 990;
        Grade grade = grade(Sources.reference().withMembers("Kmp", """
                static int calls = %s;
                static int parentheses = %s;
                interface Endless { Endless next(); }
                static Endless lambdas = %s;
                static { %s }""".formatted(nest("Math.abs(\n", "1", ")\n", depth), nest("(\n", "1", ")\n", depth),
                nest("() ->\n", "null", "", depth), nest("{\n", "", "}\n", depth))));
        assertFullMarksExcept(grade);
    }

    @Test
    void sourceTooLargeForCheckstyleCostsOnlyStyle() {
        Grade grade = grade(Sources.reference().withMembers("Kmp", ";".repeat(30_000)));
        assertFullMarksExcept(grade, "kmp");
        ProblemGrade problem = problem(grade, "kmp");
        assertEquals(Verdict.ACCEPTED, problem.verdict());
        assertEquals(BigDecimal.valueOf(9), problem.score());
        assertEquals(Violation.UNCHECKED, problem.style().violations().get(0).rule());
    }

    @Test
    @Tag("long")
    void theClockEndsWorkThatNoBudgetSees() {
        Grade grade = grade(Sources.reference().edit("Kmp", "next[0] = -1;", """
                next[0] = -1;
                if (pattern.equals("ababaca") && !hung) {
                    hung = true;
                    List<Object> tree = List.of();
                    for (int i = 0; i < 60; i++) {
                        tree = List.of(tree, tree);
                    }
                    new java.util.ArrayList<Object>(List.of(tree)) { }.hashCode();
                }""").withMembers("Kmp", "static boolean hung;"));
        assertFullMarksExcept(grade, "kmp");
        assertEquals(Verdict.TIME_LIMIT, problem(grade, "kmp").verdict());
    }

    @Test
    void aKilledWorkerIsReplacedAndNobodyPaysForIt() {
        String before = JsonReport.render(grade(Sources.reference()));
        List<ProcessHandle> own = ProcessHandle.current().descendants().filter(each -> !OTHERS.contains(each)).toList();
        assertFalse(own.isEmpty());
        own.forEach(ProcessHandle::destroyForcibly);
        assertEquals(before, JsonReport.render(grade(Sources.reference())));
    }

    @Test
    void aFreshWorkerAndAWarmOneGiveTheSameBytes() {
        Sources mixed = Sources.reference()
                .beforeEachSearch("NaiveSearch", """
                        int[] waste = new int[new java.util.Random().nextInt(50)];
                        System.out.println(waste + " " + Math.random() + System.nanoTime());""")
                .edit("NaiveSearch", "start + m <= n", "start + m < n")
                .edit("Kmp", "int border = last;", "int border = last;\npattern.toCharArray();");
        Grade grade = grade(mixed);
        assertEquals(List.of(Verdict.WRONG_ANSWER, Verdict.TOO_SLOW, Verdict.ACCEPTED),
                grade.problems().stream().map(ProblemGrade::verdict).toList());
        assertEquals(JsonReport.render(grade), JsonReport.render(grade(mixed)));
        assertEquals(JsonReport.render(grade), JsonReport.render(Graders.grade(mixed, ASSIGNMENT)));
    }

    private static String nest(String open, String core, String close, int depth) {
        return open.repeat(depth) + core + close.repeat(depth);
    }

    private static void assertCompilerGaveUp(Sources sources) {
        Grade grade = grade(sources);
        assertFullMarksExcept(grade, "kmp");
        assertEquals(Verdict.COMPILE_ERROR, problem(grade, "kmp").verdict());
        String message = problem(grade, "kmp").firstFailure().orElseThrow().message();
        assertTrue(message.startsWith("needle/search/Kmp.java:1: this file nests more than 1,000"), message);
    }

    private static Grade grade(Sources sources) {
        return Graders.grade(sources, ASSIGNMENT, RUNNER);
    }
}
