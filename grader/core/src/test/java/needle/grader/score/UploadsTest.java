package needle.grader.score;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import needle.grader.Graders;
import needle.grader.SampleFolders;
import needle.grader.Sources;
import needle.grader.course.Assignment;
import needle.grader.intake.Archives;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.report.GradescopeReport;
import needle.grader.report.HtmlReport;
import needle.grader.report.JunitReport;
import needle.grader.report.TextReport;
import needle.grader.supervisor.ProblemResult;
import needle.grader.supervisor.Results;
import needle.judge.Language;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A right KMP as students hand it in, from the files to the grade. */
class UploadsTest {
    private static final Path UPLOADS = SampleFolders.folder(UploadsTest.class, "uploads");
    private static final Assignment KMP = Graders.assignment("kmp");
    private static final String RIGHT = text("backup-copy/src/main/java/needle/search/Kmp.java");
    private static final String OLD = text("backup-old-folder/old/Kmp.java");
    private static final String STUB = text("java-txt-plus-stub/handout/Kmp.java");
    private static final String ROOT = "src/main/java/needle/search/";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        7z.7z               | 10  |
        rar.rar             | 10  |
        tarxz.tar.xz        | 10  |
        numberformat        | 10  |
        static-linesep      | 10  |
        static-path         | 10  |
        backup-broken-draft | 10  | drafts: src/main/java/needle/search/Kmp draft.java
        backup-copy         | 10  | drafts: src/main/java/needle/search/Kmp copy.java
        backup-old-folder   | 10  | drafts: old/Kmp.java
        bluej-jar-in-folder | 10  | inside lab.jar
        bom-middle          | 10  | invisible spaces
        nbsp                | 10  | No-break
        class-KMP           | 10  | KMP in KMP.java was graded as Kmp
        default-package     | 10  | without a package line
        package-case        | 10  | in the package Needle.Search
        java-txt-plus-stub  | 10  | Kmp.java.txt was read as Java
        jetbrains           | 10  | @NotNull
        nested              | 10  | Main.Kmp
        no-public-class     | 10  | not public
        rar-plus-handout    | 10  | stubs
        stub-reformatted    | 10  | stubs
        unused-junit        | 9.9 | style finding
        """)
    void aSampleIsGradedAndSaysWhatWasAssumed(String upload, BigDecimal score, String assumed) {
        Grade grade = Graders.grade(Intake.read(UPLOADS.resolve(upload)), KMP);
        assertEquals(score, grade.score(), () -> TextReport.render(grade));
        assertTrue(assumed == null ? grade.warnings().isEmpty() : grade.warnings().toString().contains(assumed),
                grade.warnings().toString());
    }

    @ParameterizedTest
    @CsvSource({"conflict, conflict-marker, 20", "fullwidth, full-width-sign, 20", "getFirst, newer-api, 25"})
    void aSampleThatStaysAnErrorNamesItsCause(String upload, String cause, int line) {
        TestGrade failure = Graders.grade(Intake.read(UPLOADS.resolve(upload)), KMP.withLanguage(Language.RU))
                .problems().get(0).firstFailure().orElseThrow();
        assertEquals(List.of(Verdict.COMPILE_ERROR, cause, line),
                List.of(failure.verdict(), failure.hint().id(), failure.location().line()));
        assertTrue(failure.message().matches("(?s).*\\p{IsCyrillic}.*"), failure.message());
    }

    @Test
    void anInnerOlderZipLosesToTheProjectAroundIt() throws IOException {
        Grade grade = grade(Archives.of(ROOT + "Kmp.java", RIGHT)
                .and("lab1.zip", Archives.of(ROOT + "Kmp.java", OLD).zip()));
        assertEquals(BigDecimal.TEN, grade.score());
    }

    @Test
    void twoVersionsWithEqualClaimsGetNoScoreAndAReason() throws IOException {
        Grade grade = grade(Archives.of("first/Kmp.java", OLD).and("second/Kmp.java", RIGHT));
        assertEquals(Grade.Status.UNREADABLE, grade.status());
        assertNull(grade.score());
        assertTrue(grade.reason().contains("first/Kmp.java, second/Kmp.java"), grade.reason());
    }

    @Test
    void anUnreadArchiveBesideStubsIsNoScoreButBesideWorkOnlyAWarning() throws IOException {
        Grade stubs = grade(Archives.of("Kmp.java", STUB).and("lab.rar", "Rar!\u001a\u0007"));
        assertNull(stubs.score());
        assertTrue(stubs.reason().contains("lab.rar"), stubs.reason());
        Grade work = grade(Archives.of("Kmp.java", RIGHT).and("lab.rar", "Rar!\u001a\u0007"));
        assertEquals(BigDecimal.TEN, work.score());
        assertTrue(work.warnings().get(0).contains("lab.rar"), work.warnings().toString());
        assertEquals(BigDecimal.ZERO, grade(Archives.of("Kmp.java", STUB)).score());
    }

    @ParameterizedTest
    @CsvSource({"Kmp.docx, PK", "Kmp.java.pdf, %PDF-", "Kmp.java.lnk, L", "lab.exe, MZ", ".Kmp.java.icloud, bplist",
        "lab.zip.crdownload, PK", "Kmp.class, code", "src/test/java/needle/search/Kmp.java, class Kmp { }",
        "Kmp.java, {\\rtf1 class Kmp", "Kmp.java, <!DOCTYPE html>"})
    void aFileThatMayHoldTheWorkBesideAStubIsNoScore(String path, String content) throws IOException {
        Grade grade = grade(Archives.of(ROOT + "Kmp.java", STUB).and(path, content));
        assertNull(grade.score());
        assertTrue(grade.reason().contains(path), grade.reason());
    }

    @Test
    void aHiddenPlaceholderInAFolderIsNoticed() throws IOException {
        Files.writeString(folder.resolve("Range.java"), "record Range(int from, int to) { }");
        Files.writeString(folder.resolve(".Kmp.java.icloud"), "bplist");
        Grade grade = Graders.grade(Intake.read(folder), KMP);
        assertNull(grade.score());
        assertTrue(grade.reason().contains(".Kmp.java.icloud"), grade.reason());
    }

    @Test
    void whatLiesInAnyProjectEarnsNoWarning() throws IOException {
        Grade grade = grade(Archives.of("Kmp.java", STUB).and("Kmp.class", "").and("bin/needle/search/Kmp.class", "")
                .and("report.docx", "").and("src/test/java/KmpTest.java", "").and("target/Kmp.png", "")
                .and(".git/Kmp.pdf", "").and("README.md", "```\n" + RIGHT + "```"));
        assertEquals(List.of(BigDecimal.ZERO, List.of()), List.of(grade.score(), grade.warnings()));
    }

    static Stream<Arguments> oneReading() {
        return Stream.of(
                Arguments.of("Kmp", RIGHT, "Kmp was read as Java"),
                Arguments.of("answer.md", "# Lab 1\n```java\n" + RIGHT + "```\nSee {1}.", "answer.md was read"),
                Arguments.of("answer.txt", "Group 3\n\n" + RIGHT + "/* old() { } */\nThanks!", "answer.txt was read"),
                Arguments.of("Kmp.java", RIGHT.replace("Kmp", "KmpSearch"), "KmpSearch in Kmp.java was graded as"),
                Arguments.of("Кmр.java", RIGHT.replace("Kmp", "Кmр"), "Latin letters"),
                Arguments.of("Kmp.java", RIGHT.replace("import java.util.List;",
                        "import java.util.List;\nimport org.jetbrains.annotations.*;")
                        .replace("static List<", "static @Unmodifiable List<"), "Annotations"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("oneReading")
    void workBesideAStubWithEmptyAnswersIsFound(String path, String text, String assumed) throws IOException {
        Grade grade = grade(Archives.of(path, text).and(ROOT + "Kmp.java", """
                package needle.search;
                import java.util.List;
                public class Kmp {
                    public static int[] next(String pattern) { return new int[0]; }
                    public static int indexOf(CharSequence text, String pattern) { return -1; }
                    public static List<Integer> findAll(CharSequence text, String pattern) { return List.of(); }
                }
                """));
        assertEquals(Verdict.ACCEPTED, grade.problems().get(0).verdict(), () -> TextReport.render(grade));
        assertTrue(grade.warnings().toString().contains(assumed), grade.warnings().toString());
    }

    @Test
    void anotherProblemsClassUnderThisNameIsNotTakenForIt() throws IOException {
        Grade grade = grade(Archives.of("Kmp.java", RIGHT.replace("Kmp", "NaiveSearch")));
        assertEquals(Verdict.MISSING, grade.problems().get(0).verdict());
    }

    @Test
    void damageFromCopyingIsNamed() throws IOException {
        for (Map.Entry<String, String> damaged : Map.of("html-entity", RIGHT.replace("<", "&lt;"),
                "line-numbers", RIGHT.replaceAll("(?m)^", "1  "),
                "second-package", "package a;\n" + RIGHT).entrySet()) {
            Grade grade = grade(Archives.of("Kmp.java", damaged.getValue()));
            assertEquals(damaged.getKey(), grade.problems().get(0).firstFailure().orElseThrow().hint().id());
        }
    }

    @Test
    void onlineTextIsGradedAsMoodleAndCanvasStoreIt() throws IOException {
        String escaped = RIGHT.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        String moodle = "<p>Hello! My work:</p><p>" + escaped.replace("  ", "&nbsp; ").replace("\n", "</p><p>")
                + "Thank you.</p>";
        String canvas = "<h1>Lab 1: the class Kmp</h1><div><pre><code>" + escaped + "</code></pre></div>";
        for (Archives upload : List.of(Archives.of("onlinetext.html", moodle), Archives.of("a_1_text.html", canvas),
                Archives.of("onlinetext.html", escaped.replace("\n", "<br />")))) {
            Grade grade = grade(upload);
            assertEquals(BigDecimal.TEN, grade.score(), () -> TextReport.render(grade));
            assertTrue(grade.warnings().get(0).contains("online text"), grade.warnings().toString());
        }
    }

    @Test
    void aNestedClassThatIsNeitherStaticNorPublicStillReachesItsOuterClass() throws IOException {
        Grade grade = grade(Archives.of("Main.java", RIGHT.replace("package needle.search;", "")
                .replace("public class Kmp {", "class Main { private static int none() { return -1; }\nclass KMP {")
                .replace("int k = -1;", "int k = none();") + "}"));
        assertEquals(BigDecimal.TEN, grade.score(), () -> TextReport.render(grade));
    }

    @Test
    void aWholeProjectWithoutPackagesUsesTheGivenTypes() {
        List<SourceFile> flat = Sources.reference().files().stream().map(file -> new SourceFile(
                file.path().replace("needle/search/", ""), file.text().replace("package needle.search;", ""))).toList();
        Grade grade = Graders.grade(new Submission("flat", flat), Graders.assignment("rabin-karp", "suffix-search"));
        Graders.assertFullMarksExcept(grade);
        assertEquals(1, grade.warnings().size(), grade.warnings().toString());
    }

    @Test
    void anUnresolvedImportIsOneFindingWhetherOrNotCheckstyleSeesIt() throws IOException {
        Grade grade = grade(Archives.of("Kmp.java", RIGHT.replace("import java.util.List;",
                "import java.util.List;\nimport javafx.util.Pair;\nimport static org.junit.Assert.*;")));
        assertEquals(List.of("5 UnusedImports", "6 UnresolvedImport"), grade.problems().get(0).style().violations()
                .stream().map(finding -> finding.line() + " " + finding.rule()).toList());
    }

    @Test
    void everyReportShowsTheAssumptionsAndThatAScoreIsProvisional() {
        Submission submission = Intake.read(UPLOADS.resolve("class-KMP"));
        Results results = Graders.runner().run(submission, KMP, List.of());
        ProblemResult kmp = results.problem("kmp");
        Grade grade = new Scoring(KMP, new Grade.Environment("test", 17, "process")).grade(submission,
                new Results(List.of(new ProblemResult("kmp", "", false, true, kmp.tests(), List.of())),
                        results.warnings(), null));
        for (String report : List.of(TextReport.render(grade), HtmlReport.render(grade), HtmlReport.body(grade),
                JunitReport.render(grade), GradescopeReport.render(grade))) {
            assertTrue(report.contains("was graded as Kmp") && report.contains("score is provisional"), report);
        }
    }

    private Grade grade(Archives upload) throws IOException {
        return Graders.grade(Intake.read(Files.write(folder.resolve("upload.zip"), upload.zip())), KMP);
    }

    private static String text(String path) {
        try {
            return Files.readString(UPLOADS.resolve(path), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
