package needle.grader.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import needle.grader.Graders;
import needle.grader.Tools;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.handout.Handout;
import needle.grader.intake.Intake;
import needle.grader.intake.Submission;
import needle.grader.score.Grade;
import needle.grader.score.ProblemGrade;
import needle.grader.score.Scoring;
import needle.grader.score.TestGrade;
import needle.grader.supervisor.Results;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.judge.Verdict;
import needle.testkit.base.SourceFile;
import needle.testkit.run.TestOutcome;
import needle.testkit.run.Visibility;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project that knows nothing of Needle: the default package, package-private code, and most of JUnit's features. */
class PlainProjectTest {
    private static final List<String> NOTICES = new ArrayList<>();

    private static Path home;
    private static Course course;
    private static SubmissionRunner runner;

    @TempDir
    private Path folder;

    @BeforeAll
    static void build(@TempDir Path shared) throws Exception {
        Tools.require("mvn");
        home = shared;
        FileUtils.copyDirectory(new File(PlainProjectTest.class.getResource("/plain-project").toURI()), home.toFile());
        course = Courses.open(home, NOTICES::add);
        runner = new SubmissionRunner(course, Graders.SANDBOX, TimeLimits.DEFAULT);
    }

    @AfterAll
    static void stopWorker() {
        if (runner != null) {
            runner.close();
        }
    }

    @Test
    void theTestsShareTenPointsAndTheDisabledOneIsNamed() throws IOException {
        Grade grade = grade("", "");

        assertEquals(BigDecimal.TEN, grade.score());
        assertEquals(List.of(), grade.warnings());
        assertEquals("[1.42, 1.43, 1.43, 1.43, 1.43, 1.43, 1.43]", grade.problems().get(0).groups().stream()
                .map(ProblemGrade.GroupGrade::maxScore).sorted().toList().toString());
        assertEquals(List.of("ShelfTest#makesSlots"), grade.problems().get(0).tests().stream()
                .filter(test -> test.visibility() == Visibility.HIDDEN).map(TestGrade::id).toList());
        assertTrue(NOTICES.stream().anyMatch(line -> line.startsWith("ShelfTest#later is left out")),
                NOTICES::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new ArrayList<>(things) | new ArrayList<>()                     | keepsTheFirst | runtime-error | IndexOutOf
            2 * n;                  | n == 2 ? 5 : 2 * n;                   | doubles       | wrong-answer  | twice 2
            2 * n;                  | n == 3 ? 0 : 2 * n;                   | doubles       | runtime-error | 2 of the 3
            return 2 * n;           | while (n == 3) { } return 2 * n;      | doubles       | too-slow      | twice 3
            int twice(              | int renamed(                          | doubles       | missing       | twice(int)
            return 2;               | return 7;                             | ranks         | wrong-answer  | LOOSE
            throw new Full();       | throw new UnsupportedOperationException(); | fillsUp  | not-implemented | put
            """)
    void oneSlipCostsOneTestAndNamesItsCase(String find, String replacement, String method, String verdict, String says)
            throws IOException {
        Grade grade = grade(find, replacement);

        List<TestGrade> failed = grade.problems().get(0).tests().stream().filter(TestGrade::failed).toList();
        assertEquals(Grade.Status.GRADED, grade.status());
        assertEquals(List.of("ShelfTest#" + method + " " + verdict),
                failed.stream().map(test -> test.id() + " " + test.verdict()).toList());
        assertTrue(failed.get(0).message().contains(says), failed.get(0).message());
    }

    @Test
    void eachInvocationHasItsOwnBudgetAndAWiderReturnTypeLinks() throws IOException {
        assertEquals(BigDecimal.TEN, grade("static int twice(int n) {",
                "static Integer twice(int n) { for (int i = 0; i < 8_000_000; i++) { }").score());
    }

    @Test
    void aFailedSetUpCostsTheTestsThatNeedIt() throws IOException {
        Grade grade = grade("(byte) 1);", "(byte) (1 / made));");

        assertEquals(Set.of("keepsTheFirst", "fillsUp", "isEmpty", "takesOurOwnSource"),
                grade.problems().get(0).groups().stream().filter(group -> group.score().signum() == 0)
                        .map(ProblemGrade.GroupGrade::id).collect(Collectors.toSet()));
    }

    @Test
    void aClassNamedLikeATestTakesNothingsPlace() throws IOException {
        Grade grade = grade("class Full", "class ShelfTest { static int peek = Rows.one(); }\n"
                + "class Rows { static int one() { return 1; } }\nclass Full");

        assertEquals(BigDecimal.TEN, grade.score());
    }

    @Test
    void theHandoutHasNothingPrivateOrHiddenAndItsStubsEarnNothing() throws IOException {
        Handout.of(course, Assignment.of(course), runner).writeFolder(folder);

        for (String path : Project.filesUnder(folder, each -> !each.equals(Handout.JAR))) {
            String text = Project.text(folder.resolve(path));
            assertFalse(text.matches("(?si).*(secret|private\\b|makesSlots).*"), path + ":\n" + text);
        }
        assertTrue(Project.text(folder.resolve("src/main/java/Shelf.java")).contains("/** Holds things. */"));
        assertTrue(Project.text(folder.resolve("pom.xml")).contains("assertj-core"));
        Results stubs = runner.run(Intake.read(folder).sources(), Assignment.of(course));
        assertEquals(Set.of(Verdict.NOT_IMPLEMENTED),
                stubs.outcomes().values().stream().map(TestOutcome::verdict).collect(Collectors.toSet()));
    }

    @Test
    void theFileThatInitWritesChangesNothing() throws IOException {
        FileUtils.copyDirectory(home.toFile(), folder.toFile());
        List<String> notices = new ArrayList<>();

        CourseFileWriter.write(folder, notices::add);

        assertEquals(course.problems(), Courses.open(folder, notices::add).problems());
        assertTrue(notices.stream().noneMatch(line -> line.startsWith("Building")), notices::toString);
        assertThrows(InputException.class, () -> CourseFileWriter.write(folder, notices::add));
    }

    @Test
    void aGivenClassIsHandedOutWholeAndTheGradersCopyIsUsed() throws IOException {
        FileUtils.copyDirectory(home.toFile(), folder.toFile());
        Files.writeString(folder.resolve("course.yaml"), "given: [Source]");
        Course withGiven = Courses.open(folder, notice -> { });

        try (SubmissionRunner own = new SubmissionRunner(withGiven, Graders.SANDBOX, TimeLimits.DEFAULT)) {
            assertEquals(Set.of(Verdict.ACCEPTED), own.run(edited("all().size()", "9"), Assignment.of(withGiven))
                    .outcomes().values().stream().map(TestOutcome::verdict).collect(Collectors.toSet()));
        }
        assertTrue(Project.text(withGiven.kit().templateSources().resolve("Source.java")).contains("all().size()"));
    }

    @Test
    void allErrorsOfACourseFileComeAtOnce() throws IOException {
        FileUtils.copyDirectory(home.toFile(), folder.toFile());
        Files.writeString(folder.resolve("course.yaml"), """
                titel: Shelves
                given: [Sorce]
                problems:
                  shelf:
                    budget: {doubles: many, nowhere: 100}
                    groups: {easy: 3, hard: 3}
                """);

        String message = assertThrows(InputException.class, () -> Courses.open(folder, notice -> { })).getMessage();

        for (String part : List.of("line 1: unknown key 'titel'", "line 2: unknown class 'Sorce'", "line 5: 'many'",
                "line 6: the groups add up to 6", "no test method 'nowhere'")) {
            assertTrue(message.contains(part), message);
        }
    }

    @ParameterizedTest
    @Tag("long")
    @CsvSource(delimiter = '|', textBlock = """
            src/main/java/Shelf.java     | 2 * n;        | 2 * m;      | (?s).*does not build.*Shelf.java.*cannot find.*
            src/main/java/Shelf.java     | 2 * n;        | 3 * n;      | (?s)The reference fails ShelfTest#doubles.*
            src/test/java/ShelfTest.java | (?s).+        | ''          | .*has no tests.*
            src/test/java/ShelfTest.java | (?s).+ | class T { @org.junit.Test public void t() { } } | .*uses JUnit 4.*
            """)
    void aProjectThatIsNoCourseGetsOneMessage(String path, String find, String replacement, String message)
            throws IOException {
        FileUtils.copyDirectory(home.toFile(), folder.toFile());
        String text = Project.text(folder.resolve(path));
        Files.writeString(folder.resolve(path),
                find.startsWith("(?s)") ? replacement : text.replace(find, replacement));
        Files.writeString(folder.resolve("pom.xml"), Project.text(folder.resolve("pom.xml")).replace("</dependencies>",
                "<dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version>"
                        + "</dependency></dependencies>"));

        String said = assertThrows(InputException.class, () -> Courses.open(folder, notice -> { })).getMessage();

        assertTrue(said.matches(message) && said.lines().count() < 10, said);
    }

    private static Grade grade(String find, String replacement) throws IOException {
        List<SourceFile> sources = edited(find, replacement);
        return new Scoring(Assignment.of(course), null)
                .grade(new Submission("sample", sources), runner.run(sources, Assignment.of(course)));
    }

    private static List<SourceFile> edited(String find, String replacement) {
        List<SourceFile> reference = Intake.read(home.resolve("src/main/java")).sources();
        assertTrue(reference.stream().anyMatch(file -> file.text().contains(find)), find);
        return reference.stream().map(file -> new SourceFile(file.path(), file.text().replace(find, replacement)))
                .toList();
    }
}
