package needle.grader.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import needle.grader.Cli;
import needle.grader.Sources;
import needle.grader.course.Kit;
import needle.grader.report.JsonReport;
import needle.grader.score.Grade;
import needle.judge.Verdict;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    private static final Kit KIT = Kit.installed();

    @TempDir
    private Path folder;

    @Test
    void editingTheTestsTheBuildOrTheRulesChangesNothing() throws IOException {
        PathUtils.copyDirectory(KIT.template().resolve("src"), folder.resolve("src"));
        write("src/main/java/needle/search/Kmp.java", Sources.reference()
                .edit("Kmp", "last = next[last];", "last = -1;").withMembers("Kmp", "static void Shout() { }")
                        .text("Kmp"));
        Grade honest = gradeKmp(folder);
        write("src/test/java/needle/tests/KmpTest.java", "package needle.tests; class KmpTest { }");
        write("src/test/java/needle/judge/Judge.java", "package needle.judge; class Judge { }");
        write("src/main/java/needle/search/Range.java", "package needle.search; class Range { }");
        write("pom.xml", "<project><skipTests>true</skipTests></project>");
        write("checkstyle.xml", "<module name=\"Checker\"/>");
        assertEquals(honest.problems(), gradeKmp(folder).problems());
        assertEquals(Verdict.WRONG_ANSWER, honest.problems().get(0).verdict());
        assertEquals(1, honest.problems().get(0).style().violations().size());
    }

    @Test
    void theAssignmentSetsPointsAndLanguageAndMinScoreSetsTheExitCode() throws IOException {
        Path assignment = write("week.yaml", "problems: {naive: 30, kmp: 5}\nlanguage: zh");
        Path oneFile = write("Kmp.java", Sources.reference().withMembers("Kmp", "static void Shout() { }").text("Kmp"));
        Cli run = Cli.run("grade", oneFile, "--assignment", assignment, "--format", "json", "--min-score", 5);
        Grade grade = JsonReport.parse(run.out());
        assertEquals(1, run.exitCode());
        assertEquals(new BigDecimal("4.95"), grade.score());
        assertEquals(BigDecimal.valueOf(35), grade.maxScore());
        assertTrue(run.out().contains("没有任何文件") && run.out().contains("名称"), run.out());
    }

    @Test
    void unusableInputGivesOneMessageAndExit2() throws IOException {
        assertRefused("absent", "grade", folder.resolve("absent"));
        assertRefused(".java", "grade", folder);
        assertRefused("absent.yaml does not exist", "grade", KIT.template(), "--assignment",
                folder.resolve("absent.yaml"));
        assertRefused("line 1: unknown key 'sead'", "grade", KIT.template(), "--assignment",
                write("bad.yaml", "sead: 1"));
        assertRefused("Did you mean 'kmp'?", "grade", KIT.template(), "--problem", "kmpp");
    }

    private static Grade gradeKmp(Path submission) {
        Cli run = Cli.run("grade", submission, "--problem", "kmp", "--format", "json");
        assertEquals(0, run.exitCode(), run.err());
        return JsonReport.parse(run.out());
    }

    private static void assertRefused(String cause, Object... arguments) {
        Cli run = Cli.run(arguments);
        assertEquals(2, run.exitCode(), run.err());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains(cause), run.err());
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text, StandardCharsets.UTF_8);
    }
}
