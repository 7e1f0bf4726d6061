package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.batch.BatchTest.assertRefused;
import static needle.grader.batch.Classroom.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import needle.grader.intake.Archives;
import needle.grader.lms.Worksheet;
import needle.grader.score.Grade;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run tells the instructor, and what it writes for the course site and for other tools. */
class ClassFilesTest {
    private static final String MOODLE = "_assignsubmission_file";

    @TempDir
    private Path folder;
    private Path out;
    private Classroom room;

    @BeforeEach
    void openRoom() throws IOException {
        out = folder.resolve("out");
        room = new Classroom(folder);
    }

    @Test
    void theRecordOfWrittenGradesOutlivesRunsWithoutASheetAndWithOtherSettings() throws IOException {
        room.with("Resubmits_11" + MOODLE, "6").with("Appeals_12" + MOODLE, "6");
        sheet("Participant 11,Resubmits,,,100.00\nParticipant 12,Appeals,,,100.00").run(out);
        room.upload = Optional.empty();
        room.reseed(7);
        room.with("Resubmits_11" + MOODLE, "9").run(out);

        BatchSummary summary =
                sheet("Participant 11,Resubmits,,60.00,100.00\nParticipant 12,Appeals,,80.00,100.00").run(out);
        assertEquals(List.of("Participant 11,Resubmits,,90,100.00", "Participant 12,Appeals,,80.00,100.00"),
                rows("upload.csv"));
        assertTold(summary, "Appeals (12)", "he sheet has 80.00, Needle gives 60");
        assertTold(summary, "Resubmits (11)", "60.00 becomes 90");

        Files.writeString(out.resolve("written-grades.json"), "{");
        assertRefused("written-grades.json is unreadable", () -> room.run(out));
    }

    @Test
    void lateWorkIsNotedWithoutASheet() throws IOException {
        Archives.of("rightall_LATE_512_90817_Kmp.java", "10").writeTo(room.download);
        assertTold(room.run(out), "rightall (512)", "anded in late");
    }

    @Test
    void theGroupIsAColumn() throws IOException {
        BatchSummary summary = room.with("Группа 1/a", "1").with("Группа 1/b", "2").with("c", "3").run(out);
        assertEquals(List.of("a,,graded,1,10,1,,Группа 1", "b,,graded,2,10,2,,Группа 1", "c,,graded,3,10,3,,"),
                rows("gradebook.csv"));
        assertTrue(summary.lines().contains("  Группа 1 (2)"), summary.toString());
    }

    @Test
    void aGradedUploadWinsOverItsUnreadableTwinAndEveryoneIsTold() throws IOException {
        Archives.of("2026001.zip", "PK").writeTo(room.with("2026001", "7").download);
        assertTold(sheet("Participant 11,Sent Twice,2026001,,100.00").run(out), "2026001", "so this one");
        assertEquals(List.of("Participant 11,Sent Twice,2026001,70,100.00"), rows("upload.csv"));
        assertTrue(contents(out).get("2026001/report.html").contains("2026001.zip"));
        assertEquals(Map.of("Sent Twice_11" + MOODLE + "/report.html", contents(out).get("2026001/report.html")),
                feedback());
    }

    @Test
    void aWorkersAssumptionIsToldAndKeptButAProvisionalScoreIsGradedAgain() throws IOException {
        room.afterGrading = grade -> new Grade(grade.schemaVersion(), grade.submission(), grade.status(), null,
                List.of("It has no package line."), grade.score(), grade.maxScore(), grade.title(), grade.language(),
                grade.feedback(), grade.grader(), grade.sourceHash(), grade.submission().equals("slow"),
                grade.problems());
        room.with("slow", "5").with("steady", "5").run(out);
        BatchSummary summary = room.run(out);
        assertEquals(List.of("slow"), room.graded());
        assertTold(summary, "steady", "It has no package line.");
        assertTold(summary, "slow", "rovisional");
    }

    @Test
    void reportsGoBackInFoldersNamedAsInMoodlesDownload() throws IOException {
        room.with("Всё Верно_11" + MOODLE + "_", "10").with("Unlucky_13" + MOODLE, Classroom.BREAKS_THE_GRADER)
                .with("Default group" + MOODLE, "1").with("by hand", "1");
        Archives.of("Empty_12" + MOODLE + "_a.zip", "").writeTo(room.download);
        room.run(out);
        assertEquals(Map.of("Всё Верно_11" + MOODLE + "/report.html", contents(out).get("Всё Верно (11)/report.html"),
                "Empty_12" + MOODLE + "/report.html", contents(out).get("Empty (12)/report.html")), feedback());
    }

    @Test
    void sourcesAreWrittenDecodedWithTheStubsAsBaseCode() throws IOException {
        Path copies = folder.resolve("copies");
        Archives.of("needle/search/Kmp.java", "0").writeTo(room.course.kit().templateSources());
        room.with("a:b", "7").with("not started", "0").with("leaver", "1").sources = Optional.of(copies);
        Archives.of("a:b/old/Kmp.java", "// Вхождения образца\r\n".getBytes(Charset.forName("windows-1251")))
                .and("a:b/z/Kmp.java", "7").and("empty.zip", "").writeTo(room.download);
        room.run(out);
        PathUtils.delete(room.download.resolve("leaver"));
        room.run(out);

        Map<String, String> files = contents(copies);
        files.keySet().removeIf(path -> !path.endsWith(".java"));
        assertEquals(Map.of("base/Given.java", "", "base/Kmp.java", "0", "submissions/a_b~6783a31e/Kmp.java", "7",
                "submissions/a_b~6783a31e/Kmp-2.java", "// Вхождения образца\n"), files);
    }

    @Test
    void sourcesAreNeverWrittenOverOtherFiles() throws IOException {
        room.with("a", "1").sources = Optional.of(Archives.of("base/mine", "").writeTo(folder.resolve("taken")));
        assertRefused("not an empty folder", () -> room.run(out));
        room.sources = Optional.of(room.download.resolve("copies"));
        assertRefused("among the submissions", () -> room.run(out));
        room.sources = Optional.of(out);
        assertRefused("among the sources", () -> room.run(out));
    }

    private Classroom sheet(String rows) {
        byte[] csv = ("Identifier,Full name,ID number,Grade,Maximum grade\n" + rows).getBytes(UTF_8);
        room.upload = Optional.of(new UploadRequest(Worksheet.read("sheet.csv", csv, null, ""), false));
        return room;
    }

    private List<String> rows(String file) throws IOException {
        return Files.readAllLines(out.resolve(file)).stream().skip(1).toList();
    }

    private void assertTold(BatchSummary summary, String student, String text) throws IOException {
        assertTrue(summary.lines().stream().anyMatch(line -> line.contains(student) && line.contains(text)),
                summary.toString());
        assertTrue(rows("gradebook.csv").stream().anyMatch(row -> row.startsWith(student) && row.contains(text)));
    }

    private Map<String, String> feedback() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(out.resolve("feedback.zip")), UTF_8)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
