package needle.grader.course;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.grader.base.InputException;

/** A kit and its problems, in teaching order. */
public record Course(Kit kit, List<Problem> problems) {
    public static Course load(Kit kit) {
        try (Stream<Path> folders = Files.list(kit.problems())) {
            return new Course(kit, folders
                    .filter(folder -> Files.isDirectory(folder) && !folder.getFileName().toString().startsWith("."))
                    .map(ProblemFile::read)
                    .sorted(Comparator.comparingInt(Problem::order).thenComparing(Problem::id))
                    .toList());
        } catch (IOException e) {
            throw new InputException("The course's problems cannot be read from " + kit.problems() + ".", e);
        }
    }

    public Optional<Problem> problem(String id) {
        return problems.stream().filter(problem -> problem.id().equals(id)).findFirst();
    }

    /** The template's sources that no problem asks students to write. */
    public List<String> givenSources() {
        return templateSources().stream()
                .filter(path -> problems.stream().noneMatch(problem -> problem.source().equals(path))).toList();
    }

    /** The stubs and the given types, as paths under the source root. */
    public List<String> templateSources() {
        Path root = kit.templateSources();
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> path.endsWith(".java") && !path.endsWith("package-info.java"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("The student template cannot be read from " + root + ".", e);
        }
    }
}
