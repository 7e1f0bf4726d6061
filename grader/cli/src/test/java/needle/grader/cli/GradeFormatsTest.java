package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import needle.grader.Cli;
import needle.grader.Graders;
import needle.grader.Sources;
import needle.grader.course.Kit;
import needle.grader.intake.Archives;
import needle.grader.intake.Submission;
import needle.grader.report.GithubJob;
import needle.grader.report.GradescopeReport;
import needle.grader.report.JsonReport;
import needle.grader.report.TextReport;
import needle.grader.score.Grade;
import org.apache.commons.io.output.BrokenWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeFormatsTest {
    /** Right on short texts, where the public tests are, and talkative on one that only a hidden test has. */
    private static final String LEAKY = """
            public static List<Integer> findAll(CharSequence text, String pattern) {
                if (text.length() == 7 && pattern.equals("bbbba")) {
                    System.out.println("LEA" + "KED" + text);
                    throw new IllegalStateException("LEA" + "KED" + text);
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

        Grade grade = JsonReport.parse(Files.readString(out.resolve("score.json")));
        assertEquals("runtime-error", grade.problems().get(0).verdict().toString());
        for (String report : everyReport(grade, out)) {
            assertEquals(shown, report.contains("LEAKED"), report);
        }
    }

    @Test
    void everyFormatNamesWhatWasNotRead() throws IOException {
        Path work = Archives.of("Kmp.java", Sources.stubs().text("Kmp")).and("solved.rar", "Rar!")
                .writeTo(folder.resolve("work"));
        Path out = folder.resolve("results");
        Cli run = Cli.run("grade", work, "--problem", "kmp", "--format", "json", "--out", out);
        for (String report : everyReport(JsonReport.parse(run.out()), out)) {
            assertTrue(report.contains("solved.rar"), report);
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
    void outputThatCannotBeWrittenIsAnError() {
        StringWriter err = new StringWriter();
        assertEquals(2, Needle.run(new PrintWriter(new BrokenWriter()), new PrintWriter(err), "--version"));
        assertTrue(err.toString().contains("output cannot be written"), err.toString());
    }

    @Test
    void aFileInTheWayIsNamed() throws IOException {
        Cli run = Cli.run("grade", folder, "--out", Files.createFile(folder.resolve("taken")));
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("score.json cannot be written"), run.err());
    }

    /** The files that {@code --out} wrote, and the grade in each other format. */
    private static List<String> everyReport(Grade grade, Path out) throws IOException {
        GithubJob job = new GithubJob(Map.of("GITHUB_STEP_SUMMARY", out.resolve("summary").toString()));
        job.appendSummary(grade);
        List<String> reports = new ArrayList<>(List.of(TextReport.render(grade), GradescopeReport.render(grade),
                job.annotations(grade, out, new Submission("x", List.of()), Graders.assignment())));
        for (String file : List.of("score.json", "junit.xml", "report.html", "summary")) {
            reports.add(Files.readString(out.resolve(file)));
        }
        return reports;
    }
}
