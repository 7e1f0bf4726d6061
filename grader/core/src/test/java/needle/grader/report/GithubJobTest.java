package needle.grader.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.intake.Submission;
import needle.judge.Language;
import needle.testkit.base.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GithubJobTest {
    @TempDir
    Path folder;

    private String annotations(Path workspace, String path, String source) {
        return new GithubJob(Map.of("GITHUB_WORKSPACE", workspace.toString())).annotations(Grades.saying("Kmp.java"),
                folder.resolve(path), new Submission("x", List.of(new SourceFile(source, ""))),
                Assignment.of(Course.load(Kit.installed())));
    }

    @Test
    void pathsStartAtTheWorkspace() throws IOException {
        Files.createFile(Files.createDirectories(folder.resolve("work/src")).resolve("Kmp.java"));
        Files.createFile(folder.resolve("work/src/all.zip"));
        assertTrue(annotations(folder, "./work", "src/Kmp.java").startsWith("::error file=work/src/Kmp.java,line=3,"));
        assertTrue(annotations(folder.resolve("work"), "work/src/Kmp.java", "Kmp.java")
                .startsWith("::error file=src/Kmp.java,line=3,"));
        assertFalse(annotations(folder, "work/src/all.zip", "Kmp.java").contains("file="));
        assertFalse(annotations(folder.resolve("elsewhere"), "work", "src/Kmp.java").contains("file="));
    }

    @Test
    void summariesOfOneStepShareTheLimit() throws IOException {
        String earlier = "x".repeat(GithubSummary.LIMIT - 2000) + "\n";
        Path file = Files.writeString(folder.resolve("summary.md"), earlier);
        for (int i = 0; i < 10; i++) {
            new GithubJob(Map.of("GITHUB_STEP_SUMMARY", file.toString())).appendSummary(Grades.mixed(Language.ZH));
        }
        assertEquals(earlier + "## Homework", Files.readString(file).substring(0, earlier.length() + 11));
        assertTrue(Files.size(file) <= GithubSummary.LIMIT);
    }
}
