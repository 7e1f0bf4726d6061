package needle.grader.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.CourseSettings;
import needle.grader.course.Kit;
import needle.grader.course.Problem;
import needle.grader.course.ProblemFile;
import needle.grader.supervisor.Sandbox;
import needle.grader.supervisor.SubmissionRunner;
import needle.grader.supervisor.TimeLimits;
import needle.judge.Language;
import needle.judge.Translated;
import needle.judge.Verdict;
import needle.testkit.base.GraderFault;
import needle.testkit.base.Names;
import org.apache.commons.io.FileUtils;

/** Writes a compiled project out as a kit. The reference runs once on the way, to find the tests and their budgets. */
final class Conversion {
    private static final String NO_STYLE_RULES = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
                "https://checkstyle.org/dtds/configuration_1_3.dtd">
            <!-- This course has no style rules. -->
            <module name="Checker"/>
            """;

    private final Project project;
    private final CompiledProject compiled;
    private final Kit kit;
    private final Errors errors = new Errors();
    private final CourseFile file;

    Conversion(Project project, CompiledProject compiled, Kit kit) {
        this.project = project;
        this.compiled = compiled;
        this.kit = kit;
        compiled.firstJunit4Class().ifPresent(name -> {
            throw new InputException("The test class " + name + " uses JUnit 4, and Needle runs JUnit 5 only. Depend "
                    + "on junit-jupiter, and import org.junit.jupiter.api.Test.");
        });
        this.file = new CourseFileReader(project, compiled, errors).read();
    }

    /** Returns what the instructor should know was left out. */
    List<String> run() throws IOException {
        List<ProblemDesign> designs = measure();
        List<Problem> problems = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (ProblemDesign design : designs) {
            requirePassingReference(design);
            design.reference().tests().stream().filter(test -> test.cases() == 0).forEach(test ->
                    notes.add(test.id() + " is left out: it is disabled, or an assumption stops it."));
            if (!design.tests().isEmpty()) {
                design.problem(problems.size() + 1, compiled, errors).ifPresent(problems::add);
            } else if (file.listsProblems()) {
                errors.add(design.entry().node().error("no test of '" + design.entry().id() + "' runs."));
            }
        }
        errors.throwIfAny();
        if (problems.isEmpty()) {
            throw project.noTests();
        }
        TemplateWriter template = new TemplateWriter(project, compiled, kit);
        template.write(problems, file.given());
        template.unassignedSuites(problems).forEach(suite -> notes.add(suite + " is left out: "
                + (file.listsProblems() ? "course.yaml lists it in no problem." : "it tests no class to be written.")));
        for (Problem problem : problems) {
            writeFolder(problem);
        }
        write(kit.settings(), settings(notes).toYaml());
        return notes;
    }

    /** Each problem with what the reference did in it, whether or not that passed. */
    List<ProblemDesign> measure() throws IOException {
        compiled.copyTo(kit);
        FileUtils.copyDirectory(project.mainSources().toFile(), kit.referenceSources().toFile());
        write(kit.styleRules(), file.styleRules().orElse(NO_STYLE_RULES));
        List<Problem> drafts = file.problems().stream().map(entry -> new Problem(entry.id(), 0, Translated.same(""),
                compiled.located(entry.classes()), entry.suites(), List.of(), List.of(), entry.forbidden(),
                compiled.testPackages(), List.of())).toList();
        // Only the instructor's own code runs, so no sandbox is needed.
        try (SubmissionRunner runner = new SubmissionRunner(new Course(kit, drafts, settings(List.of())),
                new Sandbox.PlainProcess(), TimeLimits.DEFAULT)) {
            return IntStream.range(0, drafts.size())
                    .mapToObj(i -> new ProblemDesign(file.problems().get(i), runner.measure(drafts.get(i)))).toList();
        } catch (GraderFault e) {
            throw new InputException("The course in " + project.home() + " cannot be run. " + e.getMessage(), e);
        }
    }

    private void requirePassingReference(ProblemDesign design) {
        design.reference().tests().stream().filter(test -> test.outcome().verdict() != Verdict.ACCEPTED).findFirst()
                .ifPresent(test -> {
                    errors.throwIfAny();
                    throw new InputException("The reference fails " + test.id() + " (" + test.outcome().verdict()
                            + "):\n" + test.outcome().message().en().indent(2)
                            + "Mend it, mark the test @Disabled, or leave its class out of course.yaml.");
                });
    }

    private CourseSettings settings(List<String> notes) {
        return new CourseSettings(file.title(), Math.max(Assignment.DEFAULT_RELEASE, compiled.javaRelease()),
                Optional.of(file.given().stream().map(compiled::sourceOf).distinct().toList()), true, notes);
    }

    /** A language without a statement of its own gets another's, or failing that a line that points to the tests. */
    private void writeFolder(Problem problem) throws IOException {
        Path own = project.home().resolve("problems").resolve(problem.id());
        Path folder = kit.problems().resolve(problem.id());
        if (Files.isDirectory(own.resolve("solutions"))) {
            FileUtils.copyDirectory(own.resolve("solutions").toFile(), kit.solutions(problem).toFile());
        }
        write(folder.resolve("problem.yaml"), ProblemFile.toYaml(problem));
        for (Language language : Language.values()) {
            write(kit.statement(problem, language), Stream.of("." + language, "", ".en", ".ru", ".zh")
                    .map(infix -> own.resolve("statement" + infix + ".md")).filter(Files::exists).findFirst()
                    .map(Project::text).orElseGet(() -> TemplateWriter.TEXTS.get(language, "statement",
                            problem.title(), code(problem.classNames()), code(problem.publicSuites()))));
        }
    }

    private static String code(List<String> classes) {
        return classes.stream().map(name -> "`" + Names.simple(name) + "`").collect(Collectors.joining(", "));
    }

    static void write(Path file, String text) throws IOException {
        FileUtils.writeStringToFile(file.toFile(), text, StandardCharsets.UTF_8);
    }
}
