package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static needle.grader.Graders.COURSE;
import static needle.grader.batch.Classroom.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import needle.grader.course.Assignment;
import needle.grader.course.AssignmentFile;
import needle.grader.course.FeedbackLevel;
import needle.grader.intake.Archives;
import needle.grader.lms.Csv;
import needle.grader.lms.Worksheet;
import needle.grader.report.JsonReport;
import needle.judge.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A class and an assignment file, with the two shards and the results that release 1.0.0 wrote for them. */
class ReleasedFilesTest {
    private static final List<String> STUDENTS = List.of("2026003-empty", "All Right (11)", "Not Started (12)");

    @TempDir
    private Path folder;
    private Optional<UploadRequest> upload;

    @BeforeEach
    void unpack() throws IOException {
        Archives files = new Archives();
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("release-1.0.0.zip"), UTF_8)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    files.and(entry.getName(), zip.readAllBytes());
                }
            }
        }
        files.writeTo(folder);
        upload = Optional.of(new UploadRequest(Worksheet.read(folder.resolve("sheet.csv"), null, ""), false));
    }

    @Test
    void theAssignmentKeepsItsMeaning() {
        assertEquals(new Assignment("Поиск подстроки",
                List.of(new Assignment.Task(COURSE.problem("naive").orElseThrow(), new BigDecimal("7.5"))), Language.RU,
                FeedbackLevel.VERDICT, BigDecimal.valueOf(5), 0x158a323a7ba44870L, 17), assignment());
    }

    @Test
    void theShardsMergeIntoTheSameGradesGradebookAndUpload() throws IOException {
        new Merge(List.of(folder.resolve("shard-1"), folder.resolve("shard-2"))).writeTo(folder.resolve("out"), upload);
        Map<String, String> released = contents(folder.resolve("results"));
        Map<String, String> merged = contents(folder.resolve("out"));
        assertEquals(released.get("upload.csv"), merged.get("upload.csv"));
        assertEquals(withoutNotes(released), withoutNotes(merged));
        for (String student : STUDENTS) {
            assertEquals(JsonReport.parse(released.get(student + "/score.json")),
                    JsonReport.parse(merged.get(student + "/score.json")));
        }
    }

    /** The kit has changed since, so everyone is graded again. */
    @Test
    void aRunResumesInTheOldFolder() throws IOException {
        Path results = folder.resolve("results");
        Map<String, String> released = contents(results);
        Classroom room = new Classroom(folder);
        room.assignment = assignment();
        room.upload = upload;
        room.with("All Right_11_assignsubmission_file", "10").with("Not Started_12_assignsubmission_file", "0");
        room.run(results);
        assertEquals(STUDENTS.subList(1, 3), room.graded());
        assertEquals(released.get("upload.csv"), contents(results).get("upload.csv"));
        room.run(folder.resolve("fresh"));
        assertEquals(contents(folder.resolve("fresh")), contents(results));
    }

    private Assignment assignment() {
        return AssignmentFile.read(folder.resolve("assignment.yaml"), COURSE);
    }

    private static List<List<String>> withoutNotes(Map<String, String> results) throws IOException {
        return Csv.parse(results.get("gradebook.csv"), ';').stream().map(row -> row.subList(0, 6)).toList();
    }
}
