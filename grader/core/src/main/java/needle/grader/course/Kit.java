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
import needle.testkit.base.GraderFault;

/** A course's files: a built checkout, a distribution's {@code course} folder, or a converted project. */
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

    /** The jar of the code that runs tests, which a student's project needs too. */
    public static Path testKitJar() {
        try (Stream<Path> jars = Files.list(workerJars())) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("needle-testkit-")).findFirst()
                    .orElseThrow(() -> new IOException("it has no needle-testkit"));
        } catch (IOException e) {
            throw new GraderFault(workerJars() + " cannot be used: " + e.getMessage() + ". Build Needle again.", e);
        }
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

    public Path settings() {
        return problems().resolve("course.yaml");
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

    public Path guide(Language language) {
        return template().resolve(language == Language.EN ? "README.md" : "README." + language + ".md");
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

    /** The jars that the suites need besides JUnit. There may be no such folder. */
    public Path testLibraries() {
        return home.resolve("tests/target/lib");
    }

    /** The public and the hidden suites, with their support code. */
    public Path suiteClasses() {
        return home.resolve("tests/target/test-classes");
    }
}
