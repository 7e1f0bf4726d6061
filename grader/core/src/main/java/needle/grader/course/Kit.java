package needle.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.base.TextDecoder;
import needle.judge.Language;

/** Where the course's files are: a built checkout, or the {@code course} folder of a distribution. */
public record Kit(Path home) {
    private static final int STYLE_FILE_DEPTH = 4;

    /** The kit that the launcher named. */
    public static Kit installed() {
        return new Kit(pathIn("needle.home"));
    }

    /** The folder of the jars that a worker runs on. */
    public static Path workerJars() {
        return pathIn("needle.worker");
    }

    private static Path pathIn(String property) {
        String path = System.getProperty(property);
        if (path == null) {
            throw new InputException("The property " + property + " is not set. Start Needle with its launcher.");
        }
        return Path.of(path).toAbsolutePath().normalize();
    }

    public static String version() {
        return Objects.requireNonNullElse(Kit.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public Path problems() {
        return home.resolve("problems");
    }

    public Path statement(Problem problem, Language language) {
        return problems().resolve(problem.id()).resolve("statement." + language + ".md");
    }

    public Path solutions(Problem problem) {
        return problems().resolve(problem.id()).resolve("solutions");
    }

    public Path template() {
        return home.resolve("student-template");
    }

    /** The stubs and the given types. */
    public Path templateSources() {
        return template().resolve("src/main/java");
    }

    public Path styleRules() {
        return template().resolve("checkstyle.xml");
    }

    /** The style rules, and the template's files that they name, such as a list of suppressions. */
    public List<Path> styleFiles() throws IOException {
        String rules = TextDecoder.decode(Files.readAllBytes(styleRules()));
        try (Stream<Path> files = Files.walk(template(), STYLE_FILE_DEPTH)) {
            return files.filter(Files::isRegularFile).filter(file -> file.equals(styleRules())
                    || rules.contains(template().relativize(file).toString().replace('\\', '/'))).sorted().toList();
        }
    }

    public Path referenceSources() {
        return home.resolve("reference/src/main/java");
    }

    public Path referenceClasses() {
        return home.resolve("tests/target/classes");
    }

    /** The public and the hidden suites, with their support code. */
    public Path suiteClasses() {
        return home.resolve("tests/target/test-classes");
    }
}
