package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import needle.grader.Cli;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Submission;
import needle.grader.report.GithubJob;
import needle.grader.report.GradescopeReport;
import needle.grader.report.JsonReport;
import needle.grader.report.TextReport;
import needle.grader.score.Grade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeFormatsTest {
    /** Right on short texts, where the public tests are, and talkative on one that only a hidden test has. */
    private static final String LEAKY = """
            public static List<Integer> findAll(CharSequence text, String pattern) {
                if (text.length() == 7 && pattern.equals("bbbba")) {
                    System.out.println("LEAKED" + text);
                    throw new IllegalStateException("LEAKED" + text);
                }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"full, true", "hint, false"})
    void everyFormatKeepsToTheFeedbackLevel(String level, boolean shown) throws IOException {
        String right = Files.readString(Kit.installed().referenceSources().resolve("needle/search/NaiveSearch.java"));
        Path source = Files.writeString(folder.resolve("NaiveSearch.java"),
                right.replaceFirst("public static List<Integer> findAll.*", LEAKY));
        Path out = folder.resolve("new/results");
        Cli run = Cli.run("grade", source, "--problem", "naive", "--feedback", level, "--format", "junit",
                "--out", out);
        assertEquals(0, run.exitCode(), run.err());
        assertEquals(run.out(), Files.readString(out.resolve("junit.xml")));

        String json = Files.readString(out.resolve("score.json"));
        Grade grade = JsonReport.parse(json);
        assertEquals("runtime-error", grade.problems().get(0).verdict().toString());
        GithubJob job = new GithubJob(Map.of("GITHUB_STEP_SUMMARY", folder.resolve("summary").toString()));
        job.appendSummary(grade);
        for (String report : List.of(json, run.out(), Files.readString(out.resolve("report.html")),
                TextReport.render(grade), GradescopeReport.render(grade), Files.readString(folder.resolve("summary")),
                job.annotations(grade, source, new Submission("x", List.of()),
                        Assignment.of(Course.load(Kit.installed()))))) {
            assertEquals(shown, report.contains("LEAKED"), report);
        }
    }

    @ParameterizedTest
    @CsvSource({"json, unreadable", "junit, <error", "html, <html", "gradescope, output_format"})
    void anUnreadableSubmissionGetsItsReports(String format, String mark) throws IOException {
        Cli run = Cli.run("grade", folder, "--format", format, "--out", folder.resolve("results"));
        assertEquals(2, run.exitCode());
        assertTrue(run.out().contains(mark), run.out());
        Grade grade = JsonReport.parse(Files.readString(folder.resolve("results/score.json")));
        assertEquals("needle: " + grade.reason(), run.err().strip());
    }

    @Test
    void aMistypedPathWritesNothing() {
        Cli run = Cli.run("grade", folder.resolve("absent"), "--format", "json", "--out", folder.resolve("results"));
        assertEquals(2, run.exitCode());
        assertEquals("", run.out());
        assertFalse(Files.exists(folder.resolve("results")));
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Cli run = Cli.run("grade", folder, "--out", Files.createFile(folder.resolve("taken")));
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("score.json cannot be written"), run.err());
    }
}
