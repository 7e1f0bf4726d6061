package needle.grader.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Cli;
import needle.grader.Program;
import needle.grader.Program.Result;
import needle.grader.Sources;
import needle.grader.course.AssignmentFile;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A student's whole loop, under real Maven and outside the checkout. */
class HandoutIT {
    private static final Course COURSE = Course.load(Kit.installed());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {language: ru}                                     | не начата | тесты пройдены
            {language: zh, problems: [rabin-karp, lcp-search]} | 未开始 | 通过
            """)
    @Tag("long")
    void failsOnTheStubsAndPassesWithTheReference(String yaml, String notStarted, String passing) throws Exception {
        Path assignment = Files.writeString(folder.resolve("assignment.yaml"), yaml);
        List<Problem> problems = AssignmentFile.read(assignment, COURSE).problems();
        Path handout = folder.resolve("Домашнее задание");
        Cli run = Cli.run("handout", "--assignment", assignment, "--out", handout);
        assertEquals(0, run.exitCode(), run.err());

        Result stubs = mavenTest(handout);
        assertNotEquals(0, stubs.exitCode(), stubs.out());
        assertEquals(problems.size(), countOf(notStarted, stubs), stubs.out());
        assertFalse(stubs.out().contains("\tat "), stubs.out());

        for (Problem problem : problems) {
            Files.copy(COURSE.kit().referenceSources().resolve(problem.source()),
                    handout.resolve("src/main/java").resolve(problem.source()), StandardCopyOption.REPLACE_EXISTING);
        }
        Result solved = mavenTest(handout, "--offline").succeeded();
        assertEquals(problems.size(), countOf(passing, solved), solved.out());
    }

    @Test
    void theTemplateWorksAloneAndMetersOneChosenProblem() throws Exception {
        FileUtils.copyDirectory(COURSE.kit().template().toFile(), folder.toFile(),
                file -> !file.getName().equals("target"));
        Files.writeString(folder.resolve("src/main/java/" + Sources.pathOf("Kmp")),
                Sources.reference().beforeEachSearch("Kmp", "while (limit > 0) { }")
                        .withMembers("Kmp", "static void Shout() { }").text("Kmp"));

        Result run = mavenTest(folder, "-Dtest=KmpTest");

        assertEquals(1, run.exitCode(), run.out());
        assertEquals(1, countOf("too slow", run), run.out());
        assertEquals(0, countOf("not started", run), run.out());
        assertTrue(run.out().matches("(?s).*will count: 1\\R +needle/search/Kmp.java:\\d+ .*MethodName.*"), run.out());
        assertFalse(run.out().contains("WARNING"), run.out());
    }

    private static Result mavenTest(Path project, String... options) throws IOException, InterruptedException {
        Path maven = Path.of(System.getProperty("maven.home"), "bin", SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn");
        return Program.in(project).run(Stream.concat(Stream.of(maven, "-B", "-ntp", "test",
                "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")), Stream.of(options)).toArray());
    }

    /** The problems that the closing table shows in this state. */
    private static long countOf(String state, Result build) {
        return build.out().lines().filter(line -> line.contains("  " + state + "  ")).count();
    }
}
