package needle.grader.batch;

import static needle.grader.batch.Classroom.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import needle.grader.base.InputException;
import needle.grader.course.Course;
import needle.grader.course.FeedbackLevel;
import needle.grader.intake.Archives;
import needle.grader.report.JsonReport;
import needle.grader.supervisor.Isolation;
import needle.judge.Language;
import needle.testkit.base.GraderFault;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final List<String> EVERYONE = List.of("partial", "zero", "全部正确");

    @TempDir
    private Path folder;
    private Path out;
    private Classroom room;

    @BeforeEach
    void collectSubmissions() throws IOException {
        out = folder.resolve("out");
        room = new Classroom(folder).with("全部正确", "10").with("partial", "6.5").with("zero", "0");
    }

    @Test
    void everyoneGetsARowAndAnUnreadableSubmissionIsNoZero() throws IOException {
        Archives.of("2026001-空.zip", "").and("zero/old.rar", "Rar!").writeTo(room.download);
        BatchSummary summary = room.run(out);

        Map<String, String> files = contents(out);
        List<String> rows = files.get("gradebook.csv").lines().toList();
        assertEquals("\uFEFFsubmission,id,status,score,max,kmp,note", rows.get(0));
        assertTrue(rows.get(1).startsWith("2026001-空,2026001,unreadable,,10,,\"The archive"), rows.get(1));
        assertEquals("partial,,graded,6.5,10,6.5,", rows.get(2));
        assertTrue(rows.get(3).startsWith("zero,,graded,0,10,0,\"The archive \"\"old.rar"), rows.get(3));
        assertEquals(Stream.concat(Stream.of("2026001-空"), EVERYONE.stream())
                        .map(name -> JsonReport.parse(files.get(name + "/score.json"))).toList(),
                new ObjectMapper().readTree(files.get("scores.json")).get("submissions").valueStream()
                        .map(score -> JsonReport.parse(score.toString())).toList());
        assertTrue(files.get("index.html").contains("partial/report.html"));
        assertTrue(files.get("2026001-空/report.html").contains("damaged"));
        assertEquals("Graded 3 of 4 submissions.", summary.lines().get(0));
        assertFalse(files.toString().contains(folder.toString()), "an absolute path");
    }

    @Test
    void theRussianGradebookSuitsRussianExcelAndHoldsNoFormula() throws IOException {
        room.with("=1+1", "1").with(" @a,-b;+c", "2").assignment = room.assignment.withLanguage(Language.RU);
        room.run(out);
        assertEquals(List.of("\"' @a,'-b;'+c\";;graded;2;10;2;", "'=1+1;;graded;1;10;1;",
                "partial;;graded;6,5;10;6,5;"), Files.readAllLines(out.resolve("gradebook.csv")).subList(1, 4));
    }

    @Test
    void aSecondRunStartsNoWorkerAndRestoresWhatWasTakenAway() throws IOException {
        room.run(out);
        Map<String, String> first = contents(out);
        Files.delete(out.resolve("zero/report.html"));
        Files.delete(out.resolve("index.html"));
        Files.createFile(room.course.kit().templateSources().resolve(".DS_Store"));
        Files.setLastModifiedTime(room.download.resolve("zero/Kmp.java"), FileTime.fromMillis(0));

        room.run(out);
        assertEquals(0, room.gradersStarted.get());
        assertEquals(first, contents(out));
    }

    @Test
    void onlyChangedAndDamagedResultsAreGradedAgainAndLeaversVanish() throws IOException {
        room.with("leaver", "1").run(out);
        PathUtils.delete(room.download.resolve("leaver"));
        Files.writeString(out.resolve("zero/score.json"), "{\"sub");

        room.with("partial", "7").with("late", "3").run(out);
        assertEquals(List.of("late", "partial", "zero"), room.graded());
        assertSameAsAFreshRun();
    }

    @Test
    void aReportKeepsUpWithWhatCouldNotBeRead() throws IOException {
        room.run(out);
        Archives.of("zero/new.rar", "Rar!").writeTo(room.download);
        room.run(out);
        assertTrue(contents(out).get("zero/report.html").contains("new.rar"));
        Files.delete(room.download.resolve("zero/new.rar"));
        room.run(out);
        assertSameAsAFreshRun();
    }

    @Test
    void whateverDecidesAGradeRegradesEveryone() throws Throwable {
        Path kit = room.course.kit().home();
        room.run(out);
        for (Executable change : List.<Executable>of(
                () -> room.reseed(5),
                () -> room.assignment = room.assignment.withFeedback(FeedbackLevel.HINT),
                () -> room.isolation = Isolation.BUBBLEWRAP,
                () -> room.course = new Course(room.course.kit(), room.course.problems().subList(0, 5)),
                () -> Files.writeString(kit.resolve("tests/target/classes/Kmp.class"), "new"),
                () -> Files.writeString(kit.resolve("tests/target/test-classes/Suite.class"), "new"),
                () -> Files.writeString(kit.resolve("student-template/checkstyle.xml"), "${config_loc}/quiet.xml"),
                () -> Files.writeString(kit.resolve("student-template/quiet.xml"), "new"),
                () -> Files.writeString(kit.resolve("student-template/src/main/java/Given.java"), "new"),
                () -> Archives.of("needle/search/Kmp.java", "stub").writeTo(room.course.kit().templateSources()))) {
            change.execute();
            room.run(out);
            assertEquals(EVERYONE, room.graded());
        }
    }

    @Test
    void studentsFoldersDoNotDependOnTheSeed() throws IOException {
        room.run(out);
        Map<String, String> before = contents(out.resolve("partial"));
        room.reseed(918273645);
        room.run(out);
        assertEquals(before, contents(out.resolve("partial")));
        assertFalse(contents(out).toString().contains("918273645"));
    }

    @Test
    void aRunThatBreaksOffLeavesNothingStaleAndResumes() throws IOException {
        room.run(out);
        room.assignment = room.assignment.withLanguage(Language.ZH);
        room.jobs = 1;
        room.whileGrading = submission -> {
            if (submission.name().equals("zero")) {
                throw new GraderFault("The worker cannot start.");
            }
        };
        assertThrows(GraderFault.class, () -> room.run(out));
        assertEquals(List.of(".needle/", ".needle/lock", "manifest.json", "partial/", "partial/report.html",
                "partial/score.json"), List.copyOf(contents(out).keySet()));

        Files.writeString(out.resolve(".needle/abandoned.part"), "{");
        room.whileGrading = submission -> { };
        room.run(out);
        assertEquals(List.of("zero", "全部正确"), room.graded());
        assertSameAsAFreshRun();
    }

    @Test
    void aJudgeErrorIsCountedAndTriedAgain() throws IOException {
        assertEquals(1, room.with("unlucky", Classroom.BREAKS_THE_GRADER).run(out).judgeErrors());
        assertTrue(contents(out).get("gradebook.csv").contains("unlucky,,judge-error,,10,,It broke."));
        room.run(out);
        assertEquals(List.of("unlucky"), room.graded());
    }

    @Test
    void otherPeoplesFilesAreNeverReplacedOrDeleted() throws IOException {
        for (String file : List.of("index.html", "zero/report.html", "partial", "manifest.json")) {
            Path taken = Archives.of(file, "{}").writeTo(Files.createTempDirectory(folder, "taken"));
            Map<String, String> before = contents(taken);
            assertRefused(Path.of(file).toString(), () -> room.run(taken));
            assertEquals(before, contents(taken));
        }
        room.run(Archives.of("zero/notes.txt", "mine").and("upload.csv", "mine").writeTo(out));
        PathUtils.delete(room.download.resolve("zero"));
        room.run(out);
        assertEquals(Map.of("notes.txt", "mine"), contents(out.resolve("zero")));
        assertEquals("mine", Files.readString(out.resolve("upload.csv")));
    }

    @Test
    void aManifestFromTheFutureOrWithAForeignFolderIsRefused() throws IOException {
        room.run(out);
        Path file = out.resolve("manifest.json");
        String manifest = Files.readString(file);
        Files.writeString(file, manifest.replace("\"manifestVersion\" : 2", "\"manifestVersion\" : 3"));
        assertRefused("newer Needle", () -> room.run(out));
        Files.writeString(file, manifest.replace("\"folder\" : \"zero\"", "\"folder\" : \"../zero\""));
        assertRefused("damaged", () -> room.run(out));
    }

    @Test
    void aSecondRunAtTheSameTimeIsTurnedAway() throws IOException {
        Classroom colleague = new Classroom(folder);
        room.whileGrading = submission -> assertRefused("Another run", () -> colleague.run(out));
        room.run(out);
        assertEquals(EVERYONE, room.graded());
    }

    @Test
    void resultsMayNotLieAmongTheSubmissionsAndAClassMayNotBeEmpty() {
        assertRefused("among the submissions", () -> room.run(room.download.resolve("new/out")));
        assertRefused("no submissions", () -> new Classroom(folder.resolve("empty")).run(out));
    }

    @Test
    void theBarShowsTheCountAndTheTimeLeft() {
        StringWriter screen = new StringWriter();
        try (ProgressBar bar = ProgressDisplay.start(4, new PrintWriter(screen))) {
            bar.step().refresh();
        }
        assertTrue(screen.toString().matches("(?s).*25% .* 1/4 \\(\\d:\\d\\d:\\d\\d / \\d:\\d\\d:\\d\\d\\).*"),
                screen.toString());
    }

    private void assertSameAsAFreshRun() throws IOException {
        room.run(folder.resolve("fresh"));
        assertEquals(contents(folder.resolve("fresh")), contents(out));
    }

    static void assertRefused(String cause, Executable run) {
        String message = assertThrows(InputException.class, run).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
