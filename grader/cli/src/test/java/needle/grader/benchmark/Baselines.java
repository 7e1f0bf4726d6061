package needle.grader.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import needle.grader.Program;
import needle.grader.course.Kit;
import org.apache.commons.io.FileUtils;

/**
 * The usual ways to grade one submission, on the same public and hidden suites. Neither checks style or counts steps.
 */
record Baselines(Kit kit, Path consoleLauncher) {
    /** A handout with the hidden suites added, to be used by one grading at a time. */
    Path project(Path folder) throws IOException, InterruptedException {
        Program.in(folder.getParent()).run(kit.home().resolve("bin/needle"), "handout", "--out", folder).succeeded();
        // Without this file the suites run as plain JUnit tests, with no meter.
        Files.delete(folder.resolve("src/test/resources/problems.yaml"));
        for (String name : List.of("hidden", "contract", "inputs")) {
            String path = "src/test/java/needle/" + name;
            FileUtils.copyDirectory(kit.home().resolve("tests").resolve(path).toFile(), folder.resolve(path).toFile(),
                    file -> name.equals("hidden") || !file.getName().endsWith("Test.java"));
        }
        FileUtils.copyDirectory(kit.home().resolve("tests/src/test/resources").toFile(),
                folder.resolve("src/test/resources").toFile());
        // Only hidden suites use this class, so the handout's jar lacks it.
        FileUtils.copyFileToDirectory(
                kit.template().resolve("kit/support/java/needle/support/Searcher.java").toFile(),
                folder.resolve("src/test/java/needle/support").toFile());
        // Fills the local repository for the offline runs. The stubs fail, as they should.
        Program.in(folder).run("mvn", "-B", "-q", "test");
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
                "-cp", classPath(project),
                "-p", "needle.tests", "-p", "needle.hidden");
        assertTrue(Pattern.compile("[1-9]\\d* tests successful").matcher(run.out()).find(), run.out() + run.err());
    }

    private static String classPath(Path project) throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            return Stream.concat(Stream.of(project.resolve("target/classes"), project.resolve("target/test-classes")),
                            files.filter(file -> file.toString().endsWith(".jar")))
                    .map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }
}
