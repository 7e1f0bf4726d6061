package needle.grader.server;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import needle.grader.Cli;
import needle.grader.Program;
import needle.grader.course.Kit;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The judge on a course that is not string search, with a problem of two classes. */
@Tag("long")
@DisabledOnOs(OS.WINDOWS)
class OwnCourseJudgeIT {
    private static final String SOURCES = "src/main/java/";

    @TempDir
    Path folder;

    @Test
    void gradesFromTheEditorAndFromTheHandoutAndKeepsToItsCourse() throws Exception {
        Path course = folder.resolve("course");
        PathUtils.copyDirectory(Kit.installed().home().resolve("samples/sorting-course"), course);
        Path data = folder.resolve("needle-data");
        try (JudgeProcess server = new JudgeProcess(folder, "env",
                "MAVEN_OPTS=-Dmaven.repo.local=" + System.getProperty("maven.repo.local"), JudgeProcess.launcher(),
                "serve", "--course", course, "--port", 0, "--jobs", 1).awaitReady()) {
            String token = Cli.run("admin", "token", "instructor", "--data", data).out().strip();
            Client client = new Client(server.url());
            client.post(server.out().replaceFirst("(?s).*(/join/\\w+).*", "$1"), "password", "long enough").expect(303);
            assertEquals(2, client.get("/assignments/practice/problems/merge-sort").page().select(".prose h1, textarea")
                    .size());
            List<String> paths = client.get("/assignments/practice/problems/task-queue").page().select("[name=path]")
                    .eachAttr("value");
            assertEquals(Set.of("sorting/Task.java", "sorting/TaskQueue.java"), Set.copyOf(paths));
            client.post("/assignments/practice/submissions",
                    "path", paths.get(0), "source", Files.readString(course.resolve(SOURCES + paths.get(0))),
                    "path", paths.get(1), "source", Files.readString(course.resolve(SOURCES + paths.get(1))))
                    .expect(303);
            assertEquals(10, client.withToken(token).awaitGrade(1).get("score").asInt());

            Path project = folder.resolve("project");
            try (FileSystem zip = FileSystems.newFileSystem(Files.write(folder.resolve("handout.zip"),
                    client.get("/assignments/practice/handout.zip").expect(200).bytes()))) {
                PathUtils.copyDirectory(zip.getPath("/"), project);
            }
            for (String path : paths) {
                Files.write(project.resolve(SOURCES + path), Files.readAllBytes(course.resolve(SOURCES + path)));
            }
            String said = Program.in(project).with("NEEDLE_TOKEN", token)
                    .run(Path.of(System.getProperty("java.home"), "bin", "java"), "Submit.java").succeeded().out();
            assertTrue(said.matches("(?s).*task-queue +10 / 10 +accepted.*"), said);
            server.terminate();
        }
        byte[] before = Files.readAllBytes(data.resolve("needle.db"));
        Cli wrongCourse = Cli.run("serve", "--port", 0, "--jobs", 0, "--data", data);
        assertTrue(wrongCourse.exitCode() == 2 && wrongCourse.err().contains("--course"), wrongCourse.err());
        assertArrayEquals(before, Files.readAllBytes(data.resolve("needle.db")));
    }
}
