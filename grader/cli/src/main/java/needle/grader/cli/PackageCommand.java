package needle.grader.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import needle.grader.base.InputException;
import needle.grader.course.Assignment;
import needle.grader.course.Course;
import needle.grader.course.Kit;
import needle.grader.pack.GradescopePackage;
import needle.grader.pack.Installation;
import needle.testkit.base.Printable;
import org.apache.commons.io.FilenameUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code needle package}, which has a subcommand for each service. */
@Command(name = "package", description = "Pack the grader and the course for a grading service.",
        subcommands = PackageCommand.Gradescope.class)
final class PackageCommand {
    @Command(name = "gradescope", description = "Write an autograder zip to upload to Gradescope.",
            footerHeading = "%nExample:%n",
            footer = "  needle package gradescope --assignment week3.yaml --out autograder.zip")
    static final class Gradescope implements Callable<Integer> {
        @Spec
        private CommandSpec spec;

        @Option(names = "--out", required = true, paramLabel = "FILE.zip", description = "The zip to create.")
        private Path out;

        @Mixin
        private CourseOption courseOption;

        @Mixin
        private AssignmentOptions assignmentOptions;

        @Mixin
        private FeedbackOption feedback;

        @Override
        public Integer call() {
            if (!FilenameUtils.getExtension(out.toString()).equalsIgnoreCase("zip")) {
                throw new InputException("Gradescope takes a zip, so --out must end in .zip: " + out);
            }
            Course course = courseOption.open();
            Assignment assignment = feedback.applyTo(assignmentOptions.load(course));
            GradescopePackage.of(Installation.of(Kit.installed()), course, assignment, assignmentOptions.file())
                    .writeZip(out);
            spec.commandLine().getOut().println("Wrote " + Printable.line(out.toString())
                    + ". Set the autograder's points to " + assignment.maxScore().toPlainString()
                    + ". The zip holds the hidden tests: keep it from students.");
            return ExitCode.DONE;
        }
    }
}
