package needle.grader.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import needle.grader.base.InputException;
import needle.grader.base.Programs;
import needle.grader.base.TextDecoder;
import needle.grader.course.Kit;
import needle.grader.handout.Handout;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.SystemUtils;

/** Compiles a project with its own pom, which is trusted, and fetches its test libraries. It runs no test. */
final class MavenBuild {
    private static final String DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";
    private static final Pattern ESCAPE_CODE = Pattern.compile("\\e\\[[0-9;]*m");
    private static final int ERROR_LINES = 6;

    private MavenBuild() {
    }

    /** Maven is started only if the pom or a source has changed since it last succeeded. */
    static CompiledProject of(Project project, Consumer<String> notice) throws IOException {
        Path stamp = project.work().resolve("compiled");
        Path output = project.work().resolve("maven");
        String hash = project.hashOfBuild();
        if (Files.notExists(stamp) || !Project.text(stamp).equals(hash)) {
            Files.deleteIfExists(stamp);
            notice.accept("Building the course in " + project.home() + "...");
            run(project, output);
            Files.writeString(stamp, hash, StandardCharsets.UTF_8);
        }
        return new CompiledProject(output);
    }

    private static void run(Project project, Path output) throws IOException {
        Path maven = Programs.find(SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn").orElseThrow(() -> new InputException(
                "The course in " + project.home() + " has to be built, and Maven (mvn) was not found."));
        if (Project.text(project.pom()).contains(Handout.JAR)) {
            Files.createDirectories(project.home().resolve(Handout.JAR).getParent());
            Files.copy(Kit.testKitJar(), project.home().resolve(Handout.JAR), StandardCopyOption.REPLACE_EXISTING);
        }
        // A class of a deleted source must not linger.
        for (Path stale : List.of(output, target(project, "classes"), target(project, "test-classes"))) {
            FileUtils.deleteDirectory(stale.toFile());
        }
        ProcessBuilder command = new ProcessBuilder(maven.toString(), "-B", "-q", "-Dstyle.color=never",
                "-Dmaven.compiler.parameters=true", "test-compile", DEPENDENCY_PLUGIN + "copy-dependencies",
                "-DoutputDirectory=target/needle/maven/lib", DEPENDENCY_PLUGIN + "tree",
                "-DoutputFile=target/needle/maven/" + CompiledProject.DEPENDENCY_TREE)
                .directory(project.home().toFile()).redirectErrorStream(true);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8",
                (own, ours) -> ours + " " + own);
        Process process = command.start();
        process.getOutputStream().close();
        String said = TextDecoder.decode(process.getInputStream().readAllBytes());
        if (process.onExit().join().exitValue() != 0) {
            throw new InputException("The course in " + project.home() + " does not build. Maven says:\n"
                    + firstErrors(said.replace(project.home() + File.separator, "")));
        }
        for (String classes : List.of("classes", "test-classes")) {
            if (!Files.isDirectory(target(project, classes))) {
                throw new InputException("Building " + project.home() + " left no target/" + classes
                        + ". Needle needs Maven's standard folders.");
            }
            FileUtils.copyDirectory(target(project, classes).toFile(), output.resolve(classes).toFile());
        }
    }

    private static Path target(Project project, String folder) {
        return project.home().resolve("target").resolve(folder);
    }

    /** Maven repeats a compiler's errors in its closing lines, and then gives advice on its own options. */
    private static String firstErrors(String output) {
        List<String> lines = ESCAPE_CODE.matcher(output).replaceAll("").lines()
                .map(line -> line.replaceFirst("^(\\[ERROR] ?)+", "").replace("-> [Help 1]", "").stripTrailing())
                .takeWhile(line -> !line.startsWith("To see the full stack trace"))
                .filter(line -> !line.isBlank() && !line.startsWith("COMPILATION ERROR")).toList();
        return IntStream.range(0, Math.min(lines.size(), ERROR_LINES))
                .takeWhile(i -> i == 0 || !lines.get(i).startsWith("Failed to execute goal"))
                .mapToObj(i -> "  " + lines.get(i)).collect(Collectors.joining("\n"));
    }
}
