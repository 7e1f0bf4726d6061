package needle.testkit.home;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.testkit.base.GraderFault;
import needle.testkit.base.SourceFile;
import needle.testkit.guard.ClassFile;
import needle.testkit.style.StyleChecker;
import needle.testkit.style.Violation;

/** The style findings that the grader will count: those in each problem's own file and in its helpers'. */
final class HomeStyle {
    private HomeStyle() {
    }

    /** Empty if the tests were not started from the project's folder, so that its sources cannot be found. */
    static Optional<List<Violation>> check(HomeSetup setup, List<HomeSetup.Entry> problems) {
        Path project = Path.of(System.getProperty("basedir", ""));
        List<String> notHelpers = Stream.concat(setup.given().stream(),
                setup.problems().stream().flatMap(problem -> problem.spec().classNames().stream()))
                .map(HomeStyle::sourceOf).toList();
        try {
            StyleChecker checker = new StyleChecker(read(project.resolve("checkstyle.xml")), project);
            List<Violation> found = new ArrayList<>();
            List<String> paths = problems.stream().flatMap(each -> ownFiles(each, notHelpers)).distinct().toList();
            for (String path : paths) {
                found.addAll(checker.check(new SourceFile(path, read(project.resolve("src/main/java").resolve(path)))));
            }
            return Optional.of(found);
        } catch (IOException | GraderFault e) {
            return Optional.empty();
        }
    }

    private static Stream<String> ownFiles(HomeSetup.Entry problem, List<String> notHelpers) {
        List<String> own = problem.spec().classNames().stream().map(HomeStyle::sourceOf).toList();
        return ClassPath.withDependencies(problem.spec().classNames()).stream().map(ClassFile::source)
                .filter(path -> own.contains(path) || !notHelpers.contains(path));
    }

    private static String sourceOf(String className) {
        return className.replace('.', '/') + ".java";
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\\uFEFF", "");
    }
}
