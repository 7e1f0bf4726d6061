package needle.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.testkit.guard.ForbiddenCall;

/** A kit and its problems, in teaching order. */
public record Course(Kit kit, List<Problem> problems, CourseSettings settings) {
    public Course(Kit kit, List<Problem> problems) {
        this(kit, problems, CourseSettings.DEFAULT);
    }

    /** The course's shared bans hold for the problems that it lists, so a problem that is added keeps its meaning. */
    public static Course load(Kit kit) {
        YamlNode file = Files.exists(kit.settings()) ? YamlNode.read(kit.settings()) : YamlNode.parse("", "");
        List<ForbiddenCall> bans = file.find("forbidden").map(ProblemFile::forbidden).orElse(List.of());
        List<String> listed = file.find("problems").map(YamlNode::texts).orElse(List.of());
        try (Stream<Path> folders = Files.list(kit.problems())) {
            return new Course(kit, folders
                    .filter(folder -> Files.isDirectory(folder) && !folder.getFileName().toString().startsWith("."))
                    .map(folder -> ProblemFile.read(folder, listed.contains(FileNames.of(folder)) ? bans : List.of()))
                    .sorted(Comparator.comparingInt(Problem::order).thenComparing(Problem::id))
                    .toList(), CourseSettings.read(file));
        } catch (IOException e) {
            throw new InputException("The course's problems cannot be read from " + kit.problems() + ".", e);
        }
    }

    public Optional<Problem> problem(String id) {
        return problems.stream().filter(problem -> problem.id().equals(id)).findFirst();
    }

    /** The template's sources that students use but do not write. */
    public List<String> givenSources() {
        return settings.given().orElseGet(() -> templateSources().stream()
                .filter(path -> problems.stream().noneMatch(problem -> problem.sources().contains(path)))
                .filter(path -> !isStub(path)).toList());
    }

    /** A class that the template leaves unwritten is the student's, even if no problem lists it. */
    private boolean isStub(String path) {
        String text = YamlNode.textOf(kit.templateSources().resolve(path));
        Path reference = kit.referenceSources().resolve(path);
        return text.contains("throw new UnsupportedOperationException")
                && Files.exists(reference) && !text.equals(YamlNode.textOf(reference));
    }

    /** The stubs and the given types, as paths under the source root. */
    public List<String> templateSources() {
        return javaFiles(kit.templateSources());
    }

    /** As paths under the root, with forward slashes, in order. */
    public static List<String> javaFiles(Path root) {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(".java") && !path.endsWith("-info.java"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("The course's sources cannot be read from " + root + ".", e);
        }
    }
}
