package needle.grader.batch;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import needle.grader.Cli;
import needle.grader.Sources;
import needle.grader.course.Kit;
import needle.grader.intake.Archives;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.judge.Verdict;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One Moodle download, with a student for each way of handing in, through a real worker. */
class BatchCommandTest {
    private static final Map<String, String> NAMES = new TreeMap<>();
    private static final Archives DOWNLOAD = new Archives();
    private static final StringBuilder SHEET = new StringBuilder("Identifier,Full name,Grade,Maximum grade\n");

    @TempDir
    private static Path folder;
    private static Cli run;

    @BeforeAll
    static void gradeTheClass() throws IOException {
        String kmp = Files.readString(Kit.installed().referenceSources().resolve("needle/search/Kmp.java"));
        byte[] russian = kmp.replace("matches", "вхождения").replace("\n", "\r\n").getBytes(Charset.forName("cp1251"));
        byte[] chinese = kmp.replace("matches", "位置").getBytes(Charset.forName("GBK"));
        byte[] project = Archives.of("a/b/c/Kmp.java", "\uFEFF" + kmp).and("__MACOSX/a/b/c/._Kmp.java", "\0")
                .and(".git/Kmp.java", "old").and("a/target/Kmp.java", "old").tarGz();

        handIn("Clean", "src/main/java/needle/search/Kmp.java", kmp.getBytes(UTF_8));
        handIn("Русская Windows", "лаба.zip", Archives.of("Проект\\Kmp.java", russian).zip(Charset.forName("IBM866")));
        handIn("中文系统", "作业.zip", Archives.of("作业/KMP.JAVA", chinese).zip(Charset.forName("GBK")));
        handIn("Nested", "a.zip", Archives.of("b.tar.gz", project).and("old.rar", "Rar!").zip());
        handIn("Renamed", "Kmp-1.java", kmp.getBytes(UTF_16LE));
        handIn("Copies", "a.zip", Archives.of("Kmp (2).java", kmp).and("backup/Kmp.java", kmp)
                .and("Range.java", "package needle.search; public class Range { }").zip());
        handIn("Two Versions", "a.zip",
                Archives.of("Kmp.java", kmp).and("old/Kmp.java", kmp.replace("i - last", "i")).zip());
        handIn("No Package", "a.zip", Archives.of("Kmp.java", kmp.replace("package needle.search;", "")).zip());
        handIn("Wrong Package", "a.zip", Archives.of("Kmp.java", kmp.replace("needle.search", "lab")).zip());
        handIn("Only Classes", "a.zip", Archives.of("Kmp.class", "").zip());
        byte[] handout = Archives.of("Kmp.java", Sources.stubs().text("Kmp")).zip();
        handIn("Kept The Handout", "a.zip", Archives.of("Kmp-1.java", kmp).and("handout.zip", handout).zip());
        handIn("Not Started", "a.zip", Archives.of("handout.zip", handout).and("again.zip", handout).zip());

        run = Cli.run("batch", Files.write(folder.resolve("class.zip"), DOWNLOAD.zip()), "--out", folder.resolve("out"),
                "--problem", "kmp", "--jobs", 1, "--gradebook", Files.writeString(folder.resolve("sheet.csv"), SHEET));
        assertEquals(0, run.exitCode(), run.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Clean", "Nested", "Renamed", "Copies", "Kept The Handout", "Русская Windows", "中文系统"})
    void howItWasHandedInCostsNothing(String student) throws IOException {
        assertEquals("10", gradeOf(student).score().toString(), gradeOf(student).problems().get(0).style().toString());
    }

    @ParameterizedTest
    @CsvSource({"Two Versions,a.zip/old/Kmp.java", "No Package,needle.search", "Wrong Package,needle.search"})
    void whatWasAssumedIsInTheGradeTheGradebookAndTheSummary(String student, String assumed) throws IOException {
        Grade grade = gradeOf(student);
        assertEquals("10", grade.score().toString());
        assertTrue(grade.warnings().toString().contains(assumed), grade.warnings().toString());
        for (String told : List.of(run.out(), Files.readString(folder.resolve("out/gradebook.csv")))) {
            assertTrue(told.lines().anyMatch(line -> line.contains(student) && line.contains(assumed)), told);
        }
    }

    @Test
    void aStubWithNoOtherVersionIsGraded() throws IOException {
        assertEquals(Verdict.NOT_IMPLEMENTED, gradeOf("Not Started").problems().get(0).verdict());
    }

    @Test
    void theUnreadableStudentHasNoScoreAndIsReported() throws IOException {
        assertNull(gradeOf("Only Classes").score());
        assertTrue(run.out().contains("Only Classes (10): not graded; left empty"), run.out());
        List<String> upload = Files.readAllLines(folder.resolve("out/upload.csv"));
        assertEquals("Participant 1,Clean,100,100.00", upload.get(1));
        assertEquals("Participant 10,Only Classes,,100.00", upload.get(10));
    }

    @ParameterizedTest
    @CsvSource({"--jobs 0,at least 1", "--shard 0/2,from 1 to N", "--gradebook typo.csv,no such file",
        "--gradebook-column Grade,needs --gradebook", "--overwrite-grades,needs --gradebook"})
    void aWrongOptionStopsTheRunBeforeItWrites(String option, String cause) {
        Path out = folder.resolve("refused");
        Cli refused = Cli.run("batch", folder.resolve("class.zip"), "--out", out, option.replace(' ', '='));
        assertEquals(2, refused.exitCode());
        assertTrue(refused.err().contains(cause), refused.err());
        assertFalse(Files.exists(out));
    }

    private static void handIn(String student, String file, byte[] bytes) {
        int id = NAMES.size() + 1;
        NAMES.put(student, student + " (" + id + ")");
        DOWNLOAD.and(student + "_" + id + "_assignsubmission_file/" + file, bytes);
        SHEET.append("Participant ").append(id).append(',').append(student).append(",,100.00\n");
    }

    private static Grade gradeOf(String student) throws IOException {
        return JsonReport.parse(Classroom.contents(folder.resolve("out")).get(NAMES.get(student) + "/score.json"));
    }
}
