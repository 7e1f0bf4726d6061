package needle.grader.course;

import java.nio.file.Path;
import java.util.Objects;
import needle.grader.base.InputException;
import needle.judge.Language;

/** Where the course's files are: a built checkout, or the {@code course} folder of a distribution. */
public record Kit(Path home) {
    /** The kit that the launcher named. */
    public static Kit installed() {
        String home = System.getProperty("needle.home");
        if (home == null) {
            throw new InputException("The system property needle.home is not set. Start Needle with its launcher.");
        }
        return new Kit(Path.of(home).toAbsolutePath().normalize());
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
