package needle.grader.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import needle.grader.base.FileSet;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Problem;
import needle.grader.handout.Handout;
import needle.testkit.base.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code needle handout}. */
@Command(name = "handout", description = "Makes the Maven project that students receive.",
        footerHeading = "%nExamples:%n", footer = {
            "  needle handout --assignment week3.yaml --out week3.zip",
            "  needle handout --problem kmp --problem horspool --lang ru --out lab2"})
final class HandoutCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR|FILE.zip",
            description = "A new zip, or a new or empty folder.")
    private Path out;

    @Mixin
    private CourseOption courseOption;

    @Mixin
    private AssignmentOptions assignmentOptions;

    @Override
    public Integer call() {
        Course course = courseOption.open();
        if (out.toAbsolutePath().normalize().startsWith(course.kit().template())) {
            throw new InputException(out + " is inside the student template, so every later handout would hold it."
                    + " Choose another place.");
        }
        Assignment assignment = assignmentOptions.load(course);
        FileSet files = Handout.of(course, assignment);
        if (out.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
            files.writeZip(out);
        } else {
            files.writeFolder(out);
        }
        String problems = assignment.problems().stream().map(Problem::id).collect(Collectors.joining(", "));
        spec.commandLine().getOut().println(Printable.text("Wrote " + out + " (" + assignment.language() + "): "
                + problems + ".\nStudents start at index.html or README.md."));
        return ExitCode.DONE;
    }
}
