package needle.grader.pack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import org.apache.commons.io.IOUtils;

/** A Gradescope autograder: its two scripts, and under {@code needle/} as much of a distribution as grading needs. */
public final class GradescopePackage {
    private static final String COURSE = "needle/course/";

    private final FileSet files = new FileSet();

    private GradescopePackage() {
    }

    /** The assignment is what the file, if there is one, and the command's options gave together. */
    public static FileSet of(Installation installation, Course course, Assignment assignment, Optional<Path> file) {
        GradescopePackage pack = new GradescopePackage();
        try {
            pack.addProgram(installation);
            pack.addCourse(course);
            pack.addScripts(assignment, file);
        } catch (IOException e) {
            throw new InputException("A file for the package cannot be read: " + e.getMessage(), e);
        }
        return pack.files;
    }

    private void addProgram(Installation installation) throws IOException {
        files.addExecutable("needle/bin/needle", Files.readAllBytes(installation.launcher()));
        add("needle/licenses/", installation.licenses(), installation.licenses());
        try (Stream<Path> entries = Files.walk(installation.lib())) {
            // The judge's libraries are large, and grading needs none of them.
            for (Path jar : entries.filter(path -> path.toString().endsWith(".jar")
                    && !path.startsWith(installation.lib().resolve("judge"))).toList()) {
                add("needle/lib/", installation.lib(), jar);
            }
        }
    }

    private void addCourse(Course course) throws IOException {
        Kit kit = course.kit();
        List<Path> parts = new ArrayList<>(List.of(kit.referenceClasses(), kit.suiteClasses()));
        parts.addAll(kit.styleFiles());
        Stream.of(kit.testLibraries(), kit.settings()).filter(Files::exists).forEach(parts::add);
        // With no reference sources to compare it with, any other file of the template would count as a given type.
        Stream.concat(course.givenSources().stream(),
                course.problems().stream().flatMap(each -> each.sources().stream()))
                .forEach(source -> parts.add(kit.templateSources().resolve(source)));
        for (Path part : parts) {
            add(COURSE, kit.home(), part);
        }
        for (Problem problem : course.problems()) {
            add(COURSE, kit.home(), kit.problems().resolve(problem.id()).resolve("problem.yaml"));
        }
    }

    private void addScripts(Assignment assignment, Optional<Path> file) throws IOException {
        List<String> options = new ArrayList<>();
        if (file.isPresent()) {
            files.add("assignment.yaml", Files.readAllBytes(file.get()));
            options.add("--assignment \"$source/assignment.yaml\"");
        }
        options.add("--lang " + assignment.language() + " --feedback " + assignment.feedback());
        assignment.problems().forEach(problem -> options.add("--problem " + quoted(problem.id())));
        for (String name : List.of("setup.sh", "run_autograder")) {
            String script = IOUtils.resourceToString("/needle/grader/pack/" + name, StandardCharsets.UTF_8);
            files.addExecutable(name, script.replace("@RELEASE@", Integer.toString(assignment.javaRelease()))
                    .replace("@OPTIONS@", String.join(" \\\n    ", options)).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Adds a file, or all in a folder, each under the prefix and its path from the base. */
    private void add(String prefix, Path base, Path part) throws IOException {
        try (Stream<Path> paths = Files.walk(part, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.add(prefix + base.relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
            }
        }
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
