package needle.grader.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import needle.grader.base.FileNames;
import needle.grader.base.InputException;
import needle.grader.course.Kit;
import needle.judge.Verdict;
import needle.testkit.run.Measurements;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.yaml.snakeyaml.Yaml;

/** Writes a {@code course.yaml} that spells out a project's defaults, for the instructor to edit. */
public final class CourseFileWriter {
    private CourseFileWriter() {
    }

    /** Returns the file. It is written even if the reference fails, since editing it may be the way to mend that. */
    public static Path write(Path folder, Consumer<String> notice) {
        Project project = Project.in(folder);
        if (Files.exists(project.courseFile())) {
            throw new InputException(project.courseFile() + " already exists. Edit it, or delete it first.");
        }
        project.locked(() -> {
            Path draft = project.work().resolve("draft");
            FileUtils.deleteDirectory(draft.toFile());
            List<ProblemDesign> designs = new Conversion(project, MavenBuild.of(project, notice), new Kit(draft))
                    .measure().stream().filter(design -> design.reference().tests().stream()
                            .anyMatch(test -> test.cases() > 0 || test.outcome().verdict() != Verdict.ACCEPTED))
                    .toList();
            if (designs.isEmpty()) {
                throw project.noTests();
            }
            Conversion.write(project.courseFile(), """
                    # Every key is optional. A line that starts with # shows what else can be set.
                    title: %s

                    # Classes that students get as they are. They write all the others.
                    given: []

                    # Calls that no problem allows.
                    forbidden: {}
                    #  java.util.Arrays: [sort]

                    # Without Checkstyle rules, style is not graded.
                    # style: checkstyle.xml

                    problems:
                    """.formatted(scalar(FileNames.of(project.home())))
                    + designs.stream().map(CourseFileWriter::entry).collect(Collectors.joining("\n")));
        });
        return project.courseFile();
    }

    private static String entry(ProblemDesign design) {
        List<Measurements.Test> tests = design.reference().tests();
        return """
                  %s:
                    title: %s
                    tests: [%s]
                    classes: [%s]
                    # Without groups, the tests share 10 points equally. A group pays when all its tests pass.
                    # groups:
                    #   answers: {points: 10, tests: [%s]}
                    # Steps for each case of a test. The reference takes up to %s; the default leaves a wide margin.
                    # budget: %s
                    # forbidden: {java.util.Collections: [sort]}
                """.formatted(design.entry().id(), scalar(design.title().en()),
                String.join(", ", design.entry().suites()), String.join(", ", design.entry().classes()),
                tests.stream().map(ProblemDesign::methodOf).distinct().collect(Collectors.joining(", ")),
                tests.stream().mapToLong(Measurements.Test::steps).max().orElseThrow(),
                tests.stream().mapToLong(ProblemDesign::defaultBudget).max().orElseThrow());
    }

    private static String scalar(String text) {
        return new Yaml().dump(StringUtils.normalizeSpace(text)).strip().replaceAll("\\s*\n\\s*", " ");
    }
}
