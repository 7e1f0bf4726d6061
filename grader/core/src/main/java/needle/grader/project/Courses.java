package needle.grader.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import org.apache.commons.io.FileUtils;

/** The one way in for every course. */
public final class Courses {
    private static final int BUILDS_KEPT = 3;

    private Courses() {
    }

    /**
     * The course in this folder, built first if it is a Maven project that has changed.
     *
     * @param notice told of a build, and of what it left out
     */
    public static Course open(Path folder, Consumer<String> notice) {
        Kit kit = new Kit(folder.toAbsolutePath().normalize());
        if (Files.isDirectory(kit.template()) && Files.isDirectory(kit.problems())) {
            return Course.load(kit);
        }
        Project project = Project.in(folder);
        Path built = project.work().resolve("course-" + project.hashOfAll().substring(0, 16));
        if (Files.notExists(built)) {
            project.locked(() -> {
                if (Files.notExists(built)) {
                    build(project, built, notice);
                }
            });
        }
        return Course.load(new Kit(built));
    }

    private static void build(Project project, Path built, Consumer<String> notice) throws IOException {
        CompiledProject compiled = MavenBuild.of(project, notice);
        Path draft = project.work().resolve("draft");
        FileUtils.deleteDirectory(draft.toFile());
        new Conversion(project, compiled, new Kit(draft)).run().forEach(notice);
        // A judge or a batch that is still running reads the build that it started with, so the latest few stay.
        try (Stream<Path> folders = Files.list(project.work())) {
            folders.map(Path::toFile).filter(each -> each.getName().startsWith("course-"))
                    .sorted(Comparator.comparingLong(File::lastModified).reversed()).skip(BUILDS_KEPT - 1)
                    .forEach(FileUtils::deleteQuietly);
        }
        Files.move(draft, built);
    }
}
