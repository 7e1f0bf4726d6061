package needle.grader.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import needle.grader.Program;
import needle.grader.course.Kit;
import org.apache.commons.io.FileUtils;

/**
 * The usual ways to grade one submission, on the same public and hidden suites. Neither checks style or counts steps.
 */
record Baselines(Kit kit, Path consoleLauncher) {
    /** A copy of the template with the hidden suites added, to be used by one grading at a time. */
    Path project(Path folder) throws IOException {
        FileUtils.copyDirectory(kit.template().toFile(), folder.toFile(), file -> !file.getName().equals("target"));
        // The students' guard against endless loops runs each call on another thread, which would slow the baselines.
        FileUtils.delete(folder.resolve("src/test/resources/junit-platform.properties").toFile());
        FileUtils.deleteDirectory(folder.resolve("src/test/resources/META-INF").toFile());
        for (String name : List.of("hidden", "contract", "inputs")) {
            String path = "src/test/java/needle/" + name;
            FileUtils.copyDirectory(kit.home().resolve("tests").resolve(path).toFile(), folder.resolve(path).toFile(),
                    file -> name.equals("hidden") || !file.getName().endsWith("Test.java"));
        }
        return folder;
    }

    void maven(Path project, Path student) throws IOException, InterruptedException {
        FileUtils.deleteDirectory(project.resolve("target").toFile());
        FileUtils.copyDirectory(student.toFile(), project.resolve("src/main/java").toFile());
        Program.Result run = Program.in(project).run("mvn", "-o", "-B", "-q", "test");
        assertTrue(Files.isDirectory(project.resolve("target/surefire-reports")), run.out());
    }

    /** The suites are compiled beforehand, so only the student's files are. */
    void console(Path project, Path student) throws IOException, InterruptedException {
        Path classes = project.resolve("target/classes");
        FileUtils.deleteDirectory(classes.toFile());
        List<Object> javac = new ArrayList<>(List.of(tool("javac"), "-encoding", "UTF-8", "-d", classes));
        try (Stream<Path> files = Files.walk(student)) {
            javac.addAll(files.filter(Files::isRegularFile).toList());
        }
        Program.in(project).run(javac.toArray()).succeeded();
        Program.Result run = Program.in(project)
                .run(tool("java"), "-jar", consoleLauncher, "execute", "--details=summary",
                "-cp", classes + File.pathSeparator + project.resolve("target/test-classes"),
                "-p", "needle.tests", "-p", "needle.hidden");
        assertTrue(run.out().contains("tests successful"), run.err());
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }
}
