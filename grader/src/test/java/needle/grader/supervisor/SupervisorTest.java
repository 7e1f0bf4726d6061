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
import needle.grader.style.Violation;
import needle.judge.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Submissions that cost a worker, under a short backstop. */
class SupervisorTest {
    private static final Assignment ASSIGNMENT = Graders.assignment("naive", "kmp", "lcp-array");
    private static final Set<ProcessHandle> OTHERS = ProcessHandle.current().descendants().collect(Collectors.toSet());
    private static final Supervisor SUPERVISOR =
            new Supervisor(Graders.COURSE, ASSIGNMENT, Graders.SANDBOX, Duration.ofSeconds(5));

    @AfterAll
    static void stopWorker() {
        SUPERVISOR.close();
    }

    @Test
    void sourceThatHangsJavacCostsItsOwnProblem() {
        // Each call doubles the size of the type that javac infers.
        assertCompilerGaveUp(Sources.reference().withMembers("Kmp", """
                static <T> java.util.Map<T, T> twice(T value) { return null; }
                static Object huge = %s1%s;""".formatted("twice(".repeat(60), ")".repeat(60))));
    }

    @Test
    void sourceThatOverflowsJavacCostsItsOwnProblem() {
        assertCompilerGaveUp(Sources.reference().withMembers("Kmp", parentheses(200_000)));
    }

    @Test
    void sourceThatOverflowsOrHangsCheckstyleCostsOnlyStyle() {
        Grade grade = grade(Sources.reference().withMembers("Kmp", parentheses(3000))
                .withMembers("NaiveSearch", "// x\n".repeat(180_000)));
        assertFullMarksExcept(grade, "kmp", "naive");
        for (ProblemGrade problem : List.of(problem(grade, "kmp"), problem(grade, "naive"))) {
            assertEquals(Verdict.ACCEPTED, problem.verdict());
            assertEquals(BigDecimal.valueOf(9), problem.score());
            assertEquals(Violation.UNCHECKED, problem.style().violations().get(0).rule());
        }
    }

    @Test
    void theClockEndsWorkThatNoBudgetSees() {
        Grade grade = grade(Sources.reference().edit("Kmp", "next[0] = -1;", """
                next[0] = -1;
                if (pattern.equals("ababaca") && !hung) {
                    hung = true;
                    List<Object> tree = List.of();
                    for (int i = 0; i < 60; i++) {
                        tree = List.of(tree, tree);
                    }
                    tree.hashCode();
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

    private static String parentheses(int depth) {
        return "static int deep = " + "(".repeat(depth) + "1" + ")".repeat(depth) + ";";
    }

    private static void assertCompilerGaveUp(Sources sources) {
        Grade grade = grade(sources);
        assertFullMarksExcept(grade, "kmp");
        assertEquals(Verdict.COMPILE_ERROR, problem(grade, "kmp").verdict());
        String message = problem(grade, "kmp").firstFailure().orElseThrow().message();
        assertTrue(message.startsWith("needle/search/Kmp.java:1: the compiler ran out of"), message);
    }

    private static Grade grade(Sources sources) {
        return Graders.grade(sources, ASSIGNMENT, SUPERVISOR);
    }
}
