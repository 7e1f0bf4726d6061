package needle.grader.score;

import static needle.grader.Graders.assertFullMarksExcept;
import static needle.grader.Graders.grade;
import static needle.grader.Graders.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import needle.grader.Sources;
import needle.judge.SourceLine;
import needle.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole submissions, through a real worker. */
class GradingTest {
    private static final String HELPER = """
            package needle.search.util;

            public final class Letters {
                public static boolean differ(char first, char second) {
                    return first != second;
                }
            }
            """;

    @Test
    void theReferenceScores100() {
        Grade grade = grade(Sources.reference());
        assertFullMarksExcept(grade);
        assertEquals(BigDecimal.valueOf(100), grade.score());
    }

    @Test
    void theStubsScore0() {
        Grade grade = grade(Sources.stubs());
        assertEquals(BigDecimal.ZERO, grade.score());
        assertEquals(List.of(Verdict.NOT_IMPLEMENTED),
                grade.problems().stream().map(ProblemGrade::verdict).distinct().toList());
    }

    @Test
    void searchesThatNeverFindAnythingScore0() {
        Sources sources = Sources.stubs();
        for (SourceAnswer answer : SourceAnswer.values()) {
            sources.files().forEach(file -> sources.with(file.path(), file.text().replaceAll(
                    "(public (?:static )?" + answer.type + " \\w+\\([^)]*\\) \\{)\\s*throw [^;]*;",
                    "$1 " + answer.code)));
        }
        sources.with(Sources.pathOf("LcpSearch"), sources.text("LcpSearch").replaceAll("throw new [^;]*;", ""));
        Grade grade = grade(sources);
        assertEquals(BigDecimal.ZERO, grade.score());
        assertEquals(List.of(Verdict.WRONG_ANSWER),
                grade.problems().stream().map(ProblemGrade::verdict).distinct().toList());
    }

    @Test
    void aSyntaxErrorCostsOnlyItsOwnProblem() {
        Sources sources = Sources.reference().edit("Kmp", "int last = -1;", "int last = -1");
        Grade grade = grade(sources);
        assertFullMarksExcept(grade, "kmp");
        assertEquals(BigDecimal.valueOf(90), grade.score());
        TestGrade failure = failureOf(grade, "kmp", Verdict.COMPILE_ERROR);
        assertEquals(new SourceLine("needle/search/Kmp.java", sources.lineOf("Kmp", "int last = -1")),
                failure.location());
        assertTrue(failure.message().contains("';' expected"), failure.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"not Java at all", "package needle.search; public class Kmp { int x = \"\"; }", "/* open"})
    void anyBrokenFileIsACompileError(String text) {
        Grade grade = grade(Sources.reference().with(Sources.pathOf("Kmp"), text), "kmp", "sunday");
        assertFullMarksExcept(grade, "kmp");
        assertEquals(1, failureOf(grade, "kmp", Verdict.COMPILE_ERROR).location().line());
    }

    @Test
    void hundredsOfErrorsInOneFileDoNotHideAnothersError() {
        Grade grade = grade(Sources.reference().withMembers("Kmp", "int = ;\n".repeat(300))
                .withMembers("Sunday", "int x = \"\";"), "naive", "kmp", "sunday");
        assertFullMarksExcept(grade, "kmp", "sunday");
        assertEquals(Sources.pathOf("Sunday"), failureOf(grade, "sunday", Verdict.COMPILE_ERROR).location().file());
    }

    @Test
    void aMissingClassIsNamed() {
        Grade grade = grade(Sources.reference().without("Kmp"), "kmp", "sunday");
        assertFullMarksExcept(grade, "kmp");
        assertTrue(failureOf(grade, "kmp", Verdict.MISSING).message().contains("Kmp.java"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        indexOf(CharSequence      | indexOf(String     | found:    public static int indexOf(String
        public static int indexOf | static int indexOf | found:    static int indexOf(
        static int indexOf        | int indexOf        | found:    public int indexOf(
        int indexOf               | long indexOf       | found:    public static long indexOf(
        int indexOf               | int find           | lacks a member
        """)
    void aChangedSignatureShowsTheExpectedOne(String original, String changed, String said) {
        String message = failureOf(grade(Sources.reference().edit("Kmp", original, changed), "kmp"), "kmp",
                Verdict.MISSING).message();
        assertTrue(message.contains("expected: public static int indexOf(CharSequence text, String pattern)"), message);
        assertTrue(message.contains(said), message);
    }

    @Test
    void aSignatureThatCompilesAgainstThePublicTestsIsGraded() {
        assertFullMarksExcept(grade(Sources.reference()
                .edit("Kmp", "public static List<Integer> findAll", "public static ArrayList<Integer> findAll")
                .edit("Kmp", "return search(text, pattern, Integer",
                        "return (ArrayList<Integer>) search(text, pattern, Integer")
                .edit("Kmp", "indexOf(CharSequence text, String pattern) {",
                        "indexOf(CharSequence text, CharSequence sought) {\nString pattern = sought.toString();"),
                        "kmp"));
    }

    @Test
    void helperClassesWork() {
        assertFullMarksExcept(grade(usingHelper(HELPER), "naive"));
    }

    @Test
    void aBrokenHelperIsShownAsTheCauseAndCostsOnlyItsUsers() {
        Grade grade = grade(usingHelper(HELPER.replace("second;", "second")), "naive", "kmp");
        assertFullMarksExcept(grade, "naive");
        assertEquals(new SourceLine("Letters.java", 5), failureOf(grade, "naive", Verdict.COMPILE_ERROR).location());
    }

    @Test
    void unusedFilesAndEditedGivenTypesChangeNothing() {
        Sources sources = Sources.reference()
                .with(Sources.pathOf("Range"), "package needle.search; public record Range(long size) { }")
                .with(Sources.pathOf("Hashing"), "package needle.search; public record Hashing(")
                .with("KmpTest.java", "package needle.tests; import org.junit.jupiter.api.Test; class KmpTest { }")
                .with("Scratch.java", "class scratch { oops }");
        assertFullMarksExcept(grade(sources, "rabin-karp", "kmp", "suffix-search", "lcp-search"));
    }

    @Test
    void anEndlessLoopLeavesACompleteScore() {
        Grade grade = grade(Sources.reference().beforeEachSearch("Kmp", "while (true) { }"));
        assertFullMarksExcept(grade, "kmp");
        assertEquals(Verdict.TOO_SLOW, problem(grade, "kmp").verdict());
    }

    @Test
    void styleCostsALittleAndCannotBeSwitchedOff() {
        Sources sources = Sources.reference().withMembers("Kmp",
                "// CHECKSTYLE:OFF\n@SuppressWarnings(\"all\")\nstatic void Shout() { }");
        ProblemGrade kmp = problem(grade(sources, "kmp"), "kmp");
        assertEquals(Verdict.ACCEPTED, kmp.verdict());
        assertEquals(new BigDecimal("9.9"), kmp.score());
        StyleFinding found = kmp.style().violations().get(0);
        assertEquals(List.of("MethodName", sources.lineOf("Kmp", "Shout")), List.of(found.rule(), found.line()));
    }

    private static Sources usingHelper(String helper) {
        return Sources.reference().with("Letters.java", helper)
                .edit("NaiveSearch", "package needle.search;", "package needle.search;\nimport needle.search.util.*;")
                .edit("NaiveSearch", "text.charAt(start + j) != pattern.charAt(j)",
                        "Letters.differ(text.charAt(start + j), pattern.charAt(j))");
    }

    private static TestGrade failureOf(Grade grade, String id, Verdict expected) {
        ProblemGrade problem = problem(grade, id);
        assertEquals(expected, problem.verdict(), () -> problem.firstFailure().toString());
        assertEquals(BigDecimal.ZERO, problem.score());
        return problem.firstFailure().orElseThrow();
    }

    /** The emptiest answer of each return type. */
    private enum SourceAnswer {
        INT("int", "return -1;"),
        ARRAY("int\\[]", "return new int[0];"),
        LIST("List<\\w+>", "return List.of();"),
        MAP("Map<Character, Integer>", "return Map.of();"),
        RANGE("Range", "return new Range(0, 0);");

        private final String type;
        private final String code;

        SourceAnswer(String type, String code) {
            this.type = type;
            this.code = code;
        }
    }
}
